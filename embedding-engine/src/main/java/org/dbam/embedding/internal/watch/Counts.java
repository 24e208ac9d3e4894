package org.dbam.embedding.internal.watch;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;

/** A number for each entity, at first 0. Most take one byte, so that they stay in the cache. */
final class Counts {
  private static final byte LARGE = Byte.MAX_VALUE;

  private final Int2IntMap large = new Int2IntOpenHashMap();
  private byte[] small = {};

  /** Sets a number that is not below -128, and returns the one before. */
  int exchange(int entity, int count) {
    small = ByteArrays.grow(small, entity + 1);
    int before = small[entity] == LARGE ? large.remove(entity) : small[entity];
    small[entity] = (byte) Math.min(count, LARGE);
    if (count >= LARGE) {
      large.put(entity, count);
    }
    return before;
  }
}
