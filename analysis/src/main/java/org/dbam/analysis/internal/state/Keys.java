package org.dbam.analysis.internal.state;

import it.unimi.dsi.fastutil.ints.IntArrays;

/** Sorts by the keys of a {@link Ranking}. */
final class Keys {
  /** Lists up to this long are sorted by insertion, as they come nearly in order. */
  private static final int SHORT = 48;

  private Keys() {}

  static void sort(int[] items, int from, int to, long[] keys) {
    if (to - from > SHORT) {
      IntArrays.mergeSort(items, from, to, (a, b) -> Long.compare(keys[a], keys[b]));
      return;
    }
    for (int next = from + 1; next < to; next++) {
      int item = items[next];
      long key = keys[item];
      int at = next;
      for (; at > from && keys[items[at - 1]] > key; at--) {
        items[at] = items[at - 1];
      }
      items[at] = item;
    }
  }
}
