package org.dbam.analysis.internal.state;

import static org.dbam.core.internal.store.Store.NONE;

import java.util.Arrays;

/**
 * Numbered lists of numbered members, each of which is in at most one. A member joins at the front,
 * and leaves in constant time. The arrays are open to the package, for its inner loops to read.
 */
final class Chains {
  private static final int SPARE = 16;

  // These are indexed by list.
  int[] firsts = {};
  int[] sizes = {};

  // These are indexed by member.
  int[] lists = {};
  int[] nexts = {};
  private int[] previous = {};

  private int listCount;
  private int memberCount;

  int listCount() {
    return listCount;
  }

  int memberCount() {
    return memberCount;
  }

  /** Leaves no member, and some empty lists. */
  void reset(int emptyLists) {
    memberCount = 0;
    listCount = emptyLists;
    reserveLists();
    Arrays.fill(firsts, 0, listCount, NONE);
    Arrays.fill(sizes, 0, listCount, 0);
  }

  void copyFrom(Chains other) {
    listCount = other.listCount;
    memberCount = other.memberCount;
    reserveLists();
    reserveMembers();
    System.arraycopy(other.firsts, 0, firsts, 0, listCount);
    System.arraycopy(other.sizes, 0, sizes, 0, listCount);
    System.arraycopy(other.lists, 0, lists, 0, memberCount);
    System.arraycopy(other.nexts, 0, nexts, 0, memberCount);
    System.arraycopy(other.previous, 0, previous, 0, memberCount);
  }

  int newList() {
    int list = listCount++;
    reserveLists();
    firsts[list] = NONE;
    sizes[list] = 0;
    return list;
  }

  /** Returns a new member, which joins a list unless that is NONE. */
  int newMember(int list) {
    int member = memberCount++;
    reserveMembers();
    join(member, list);
    return member;
  }

  /** Takes a member out of its list, if any, and puts it in another unless that is NONE. */
  void move(int member, int list) {
    int old = lists[member];
    if (old == list) {
      return;
    }
    if (old != NONE) {
      int before = previous[member];
      int after = nexts[member];
      if (before == NONE) {
        firsts[old] = after;
      } else {
        nexts[before] = after;
      }
      if (after != NONE) {
        previous[after] = before;
      }
      sizes[old]--;
    }
    join(member, list);
  }

  private void join(int member, int list) {
    lists[member] = list;
    if (list != NONE) {
      int after = firsts[list];
      nexts[member] = after;
      previous[member] = NONE;
      if (after != NONE) {
        previous[after] = member;
      }
      firsts[list] = member;
      sizes[list]++;
    }
  }

  private void reserveLists() {
    if (listCount > firsts.length) {
      firsts = Arrays.copyOf(firsts, 2 * listCount + SPARE);
      sizes = Arrays.copyOf(sizes, firsts.length);
    }
  }

  private void reserveMembers() {
    if (memberCount > lists.length) {
      lists = Arrays.copyOf(lists, 2 * memberCount + SPARE);
      nexts = Arrays.copyOf(nexts, lists.length);
      previous = Arrays.copyOf(previous, lists.length);
    }
  }
}
