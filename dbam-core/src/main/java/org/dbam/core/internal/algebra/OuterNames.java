package org.dbam.core.internal.algebra;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import it.unimi.dsi.fastutil.longs.LongPriorityQueue;
import java.util.function.ObjIntConsumer;

/**
 * The outer names of all the operands on an {@link Assembler}, in one table.
 *
 * <p>A <em>use</em> is a name on a link of one operand. It hides the use of that name by the
 * nearest operand below, as in nested scopes. Links are numbered in the order of the operands, so
 * an operand is known here by its first link. An operator then costs only the names that its two
 * operands have in common.
 */
final class OuterNames {
  /** No use, or no link. */
  static final int NONE = -1;

  private NameIndex index = new NameIndex();

  /** For each name, its use by the highest operand that has it. */
  private final IntArrayList latest = new IntArrayList();

  // For each use, in the order of their links.
  private final IntArrayList names = new IntArrayList();
  private final IntArrayList links = new IntArrayList();
  private final IntArrayList hidden = new IntArrayList();

  /** The {@linkplain #key keys} of the uses that hide another. Some are out of date. */
  private final LongPriorityQueue hiding = new LongHeapPriorityQueue();

  /** Gives the top operand a name on its newest link, unless it has that name already. */
  boolean add(String text, int link, int firstLink) {
    int name = number(text);
    int earlier = latest.getInt(name);
    if (earlier != NONE && link(earlier) >= firstLink) {
      return false;
    }
    int use = names.size();
    names.add(name);
    links.add(link);
    hidden.add(earlier);
    latest.set(name, use);
    if (earlier != NONE) {
      hiding.enqueue(key(use));
    }
    return true;
  }

  /** Returns the top operand's use of a name, or {@link #NONE}. */
  int find(String text, int firstLink) {
    int use = latest.getInt(number(text));
    return use != NONE && link(use) >= firstLink ? use : NONE;
  }

  /** Returns a use by the top operand of a name that the one below it has too, or {@link #NONE}. */
  int nextShared(int firstLinkBelow) {
    while (!hiding.isEmpty() && (~hiding.firstLong() >> 32) >= firstLinkBelow) {
      long key = hiding.dequeueLong();
      int use = (int) ~key;
      if (use < names.size() && isCurrent(use) && key == key(use)) {
        return use;
      }
    }
    return NONE;
  }

  String name(int use) {
    return index.name(names.getInt(use));
  }

  int link(int use) {
    return links.getInt(use);
  }

  /** Returns the link of the same name in an operand below, or {@link #NONE}. */
  int hiddenLink(int use) {
    int earlier = hidden.getInt(use);
    return earlier == NONE ? NONE : link(earlier);
  }

  /** Takes a name from the top operand, unless it has been taken already. */
  void end(int use) {
    if (isCurrent(use)) {
      latest.set(names.getInt(use), hidden.getInt(use));
    }
  }

  /** Takes all its names from the top operand, and hands them over in the order of their links. */
  void drain(int firstLink, ObjIntConsumer<String> taker) {
    int from = names.size();
    while (from > 0 && link(from - 1) >= firstLink) {
      from--;
    }
    for (int use = from; use < names.size(); use++) {
      if (isCurrent(use)) {
        end(use);
        taker.accept(name(use), link(use));
      }
    }
    names.size(from);
    links.size(from);
    hidden.size(from);
    if (from == 0 && index.size() > 0) {
      index = new NameIndex();
      latest.clear();
      hiding.clear();
    }
  }

  private int number(String text) {
    int name = index.number(text);
    if (name == latest.size()) {
      latest.add(NONE);
    }
    return name;
  }

  private boolean isCurrent(int use) {
    return latest.getInt(names.getInt(use)) == use;
  }

  /** Orders uses so that the least key is of the one that hides the highest link. */
  private long key(int use) {
    return ~(((long) hiddenLink(use) << 32) | use);
  }
}
