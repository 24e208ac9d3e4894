package org.dbam.reaction.internal.commit;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import org.jspecify.annotations.Nullable;

/**
 * The pairs of a hub and a member that is sure to have it, once a reaction commits. Most reactions
 * have a few, which are scanned.
 */
final class Secured {
  private final long[] few = new long[16];
  private int count;
  private @Nullable LongSet others;

  void clear() {
    count = 0;
    others = null;
  }

  /** Adds a pair, and says whether it is new. */
  boolean add(int hub, int member) {
    long pair = (long) hub << Integer.SIZE | member;
    for (int index = 0; index < count; index++) {
      if (few[index] == pair) {
        return false;
      }
    }
    if (count < few.length) {
      few[count++] = pair;
      return true;
    }
    others = others == null ? new LongOpenHashSet() : others;
    return others.add(pair);
  }
}
