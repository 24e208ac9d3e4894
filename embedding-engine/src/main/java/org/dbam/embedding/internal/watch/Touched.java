package org.dbam.embedding.internal.watch;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.dbam.core.internal.store.Store;
import org.jspecify.annotations.Nullable;

/** The few entities that one step has touched, which may have died or left since. */
final class Touched {
  private static final int FEW = 8;

  private final LongArrayList identities = new LongArrayList();
  private final IntArrayList entities = new IntArrayList();
  private @Nullable Long2IntMap positions;

  /** Adds an identity and what it now is in the store, and says whether it was missing. */
  boolean add(long identity, int entity) {
    int known = indexOf(identity);
    if (known >= 0) {
      entities.set(known, entity);
      return false;
    }
    if (size() == FEW) {
      positions = new Long2IntOpenHashMap();
      for (int at = 0; at < FEW; at++) {
        positions.put(identities.getLong(at), at);
      }
    }
    if (positions != null) {
      positions.put(identity, size());
    }
    identities.add(identity);
    entities.add(entity);
    return true;
  }

  boolean contains(long identity) {
    return indexOf(identity) >= 0;
  }

  int size() {
    return identities.size();
  }

  long identity(int index) {
    return identities.getLong(index);
  }

  /** Returns the entity at an index if it is still in a store, and otherwise NONE. */
  int entity(int index, Store store) {
    int entity = entities.getInt(index);
    return entity != Store.NONE && store.exists(entity) && store.identity(entity) == identity(index)
        ? entity
        : Store.NONE;
  }

  /** Returns the identities, and forgets them. */
  long[] take() {
    long[] taken = identities.toLongArray();
    clear();
    return taken;
  }

  void clear() {
    identities.clear();
    entities.clear();
    positions = null;
  }

  private int indexOf(long identity) {
    return positions == null ? identities.indexOf(identity) : positions.getOrDefault(identity, -1);
  }
}
