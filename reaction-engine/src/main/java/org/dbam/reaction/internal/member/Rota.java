package org.dbam.reaction.internal.member;

import it.unimi.dsi.fastutil.ints.Int2ObjectAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectSortedMap;
import it.unimi.dsi.fastutil.longs.LongArrayFIFOQueue;

/**
 * The processes of a member that are still to have their turn at a class, the most senior first.
 */
final class Rota {
  private final Int2ObjectSortedMap<LongArrayFIFOQueue> ranks = new Int2ObjectAVLTreeMap<>();

  void add(long agent, int seniority) {
    ranks.computeIfAbsent(seniority, unused -> new LongArrayFIFOQueue()).enqueue(agent);
  }

  /** Returns the most senior rank. */
  Reply.Rank front() {
    return ranks.isEmpty()
        ? new Reply.Rank(-1, 0)
        : new Reply.Rank(ranks.lastIntKey(), ranks.get(ranks.lastIntKey()).size());
  }

  boolean isEmpty() {
    return ranks.isEmpty();
  }

  long take() {
    int seniority = ranks.lastIntKey();
    long agent = ranks.get(seniority).dequeueLong();
    if (ranks.get(seniority).isEmpty()) {
      ranks.remove(seniority);
    }
    return agent;
  }
}
