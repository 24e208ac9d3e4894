package org.dbam.embedding.internal.watch;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A number for each of some keys, in the order of their coming. It is made for the few of one step.
 */
class Notes {
  private static final int FEW = 8;

  private final LongArrayList keys = new LongArrayList();
  private final IntArrayList values = new IntArrayList();
  private @Nullable Long2IntMap positions;

  final void put(long key, int value) {
    int known = indexOf(key);
    if (known >= 0) {
      values.set(known, value);
      return;
    }
    if (size() == FEW) {
      positions = new Long2IntOpenHashMap();
      for (int at = 0; at < FEW; at++) {
        positions.put(keys.getLong(at), at);
      }
    }
    if (positions != null) {
      positions.put(key, size());
    }
    keys.add(key);
    values.add(value);
  }

  final boolean contains(long key) {
    return indexOf(key) >= 0;
  }

  final int size() {
    return keys.size();
  }

  final long key(int index) {
    return keys.getLong(index);
  }

  final int value(int index) {
    return values.getInt(index);
  }

  /** Returns the keys, and forgets them. */
  final long[] take() {
    long[] taken = keys.toLongArray();
    clear();
    return taken;
  }

  final void clear() {
    keys.clear();
    values.clear();
    positions = null;
  }

  private int indexOf(long key) {
    return positions == null ? keys.indexOf(key) : positions.getOrDefault(key, -1);
  }
}
