package org.dbam.embedding.internal.graph;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;

/** Remembers where in a {@link Bag} each entity is. */
interface Seats {
  /** Returns the seat of an entity, or NONE. */
  int of(int entity);

  /** Gives an entity a seat, or with NONE takes its seat away. */
  void set(int entity, int seat);

  /** The seats of nodes that can be in several bags of one vertex, through several ports. */
  final class Hashed implements Seats {
    private final Int2IntOpenHashMap seats = new Int2IntOpenHashMap();

    @Override
    public int of(int entity) {
      return seats.getOrDefault(entity, NONE);
    }

    @Override
    public void set(int entity, int seat) {
      if (seat == NONE) {
        seats.remove(entity);
      } else {
        seats.put(entity, seat);
      }
    }
  }
}
