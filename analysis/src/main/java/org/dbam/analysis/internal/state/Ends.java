package org.dbam.analysis.internal.state;

import static org.dbam.core.internal.store.Store.NONE;

import java.util.Arrays;

/** The links of a state's ports, in the order in which an {@link Encoder} comes to them. */
final class Ends {
  private final Slate slate;
  private int[] links = {};
  private int count;

  // These are indexed by closed edge, and set by write.
  private int[] numbers = {};
  private int[] firsts = {};
  private int[] lasts = {};

  private long[] keys = {};
  private boolean ambiguous;

  Ends(Slate slate) {
    this.slate = slate;
  }

  /** Starts again, with the keys by which to sort closed edges. */
  void start(long[] edgeKeys) {
    keys = edgeKeys;
    count = 0;
    ambiguous = false;
    if (links.length < slate.ports.memberCount()) {
      links = new int[2 * slate.ports.memberCount()];
    }
    if (numbers.length < slate.ports.listCount()) {
      numbers = new int[2 * slate.ports.listCount()];
      firsts = new int[numbers.length];
      lasts = new int[numbers.length];
    }
  }

  int count() {
    return count;
  }

  /** Says whether the keys left the order of some node's ports to chance, where that may matter. */
  boolean isAmbiguous() {
    return ambiguous;
  }

  /** Adds the ports of a node. Of unordered ones the outer names go first, in their own order. */
  void add(int firstPort, int arity, boolean ordered) {
    int[] portLinks = slate.ports.lists;
    int start = count;
    count += arity;
    if (arity == 1) {
      links[start] = portLinks[firstPort];
    } else if (ordered) {
      System.arraycopy(portLinks, firstPort, links, start, arity);
    } else {
      int named = start;
      int closed = count;
      for (int port = firstPort; port < firstPort + arity; port++) {
        links[portLinks[port] < slate.names() ? named++ : --closed] = portLinks[port];
      }
      if (named - start > 1) {
        Arrays.sort(links, start, named);
      }
      sortEdges(closed);
    }
  }

  /** Writes the number of each link, and numbers the closed edges as they occur. */
  void write(Form.Writer writer) {
    int names = slate.names();
    int next = names;
    Arrays.fill(numbers, names, slate.ports.listCount(), NONE);
    for (int at = 0; at < count; at++) {
      int link = links[at];
      if (link < names) {
        writer.write(link);
      } else {
        if (numbers[link] == NONE) {
          numbers[link] = next++;
          firsts[link] = at;
        }
        lasts[link] = at;
        writer.write(numbers[link]);
      }
    }
  }

  /** Returns the number that was last written for a link. */
  int number(int link) {
    return link < slate.names() ? link : numbers[link];
  }

  /**
   * Says whether the ports between two positions are linked just as those that follow are, but for
   * closed edges that lie wholly within each of the two stretches.
   */
  boolean repeat(int from, int to) {
    int length = to - from;
    for (int at = from; at < to; at++) {
      int link = links[at];
      int other = links[at + length];
      if (link != other
          && !(isWithin(link, from, to)
              && isWithin(other, to, to + length)
              && firsts[link] + length == firsts[other])) {
        return false;
      }
    }
    return true;
  }

  private boolean isWithin(int link, int from, int to) {
    return link >= slate.names() && firsts[link] >= from && lasts[link] < to;
  }

  private void sortEdges(int from) {
    Keys.sort(links, from, count, keys);
    for (int at = from + 1; at < count; at++) {
      int link = links[at];
      int other = links[at - 1];
      ambiguous |=
          keys[link] == keys[other]
              && link != other
              && !(slate.isEdgeOf(link, 1) && slate.isEdgeOf(other, 1));
    }
  }
}
