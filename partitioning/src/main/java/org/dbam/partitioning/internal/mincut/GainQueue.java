package org.dbam.partitioning.internal.mincut;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;

/**
 * Vertices by greatest gain. Of equals the latest comes first, so that a run of moves stays in one
 * neighbourhood and can shift a whole stretch of the cut. Adding a vertex again leaves its older
 * entry in, for the reader to skip.
 */
final class GainQueue {
  private final IntArrayList entries = new IntArrayList();

  /** Each key has a gain above the number of an entry, inverted since the least comes first. */
  private final LongHeapPriorityQueue keys = new LongHeapPriorityQueue();

  void add(int vertex, int gain) {
    keys.enqueue(~(((long) gain << Integer.SIZE) | entries.size()));
    entries.add(vertex);
  }

  boolean isEmpty() {
    return keys.isEmpty();
  }

  int firstVertex() {
    return entries.getInt((int) ~keys.firstLong());
  }

  int firstGain() {
    return (int) (~keys.firstLong() >> Integer.SIZE);
  }

  void removeFirst() {
    keys.dequeueLong();
  }
}
