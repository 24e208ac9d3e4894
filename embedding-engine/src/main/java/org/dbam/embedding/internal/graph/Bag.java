package org.dbam.embedding.internal.graph;

import static org.dbam.core.internal.store.Store.NONE;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The atoms of one vertex at a meeting point that has too many to scan. Changing and picking take
 * constant time while all multiplicities are equal, and logarithmic time once they have differed.
 */
final class Bag {
  /** Looks ahead for those who draw from this bag, once it is large. */
  @Nullable Scout scout;

  private final Seats seats;
  private int[] entities = new int[2];
  private int size;
  private long changes;
  private double common;
  private @Nullable SumTree tree;

  Bag(Seats seats) {
    this.seats = seats;
  }

  /** Returns the number of atoms. */
  int size() {
    return size;
  }

  /** Returns how often a multiplicity has been set. */
  long changes() {
    return changes;
  }

  double total() {
    return tree == null ? common * size : tree.total();
  }

  /** Sets the multiplicity of an entity's atom. With 0 it leaves the bag. */
  void set(int entity, double multiplicity) {
    changes++;
    int seat = seats.of(entity);
    if (multiplicity == 0) {
      if (seat != NONE) {
        remove(entity, seat);
      }
      return;
    }
    if (seat == NONE) {
      seat = add(entity);
    }
    if (tree == null && size == 1) {
      common = multiplicity;
    } else if (tree != null || multiplicity != common) {
      tree().set(seat, multiplicity);
    }
  }

  /** Returns the entity that has a given one of the candidates, counted from 0. */
  int pick(double candidate) {
    int seat =
        tree == null ? (int) (common == 1 ? candidate : candidate / common) : tree.find(candidate);
    return entities[Math.min(seat, size - 1)];
  }

  void forEach(IntConsumer action) {
    for (int seat = 0; seat < size; seat++) {
      action.accept(entities[seat]);
    }
  }

  private int add(int entity) {
    if (size == entities.length) {
      entities = Arrays.copyOf(entities, size + size / 2 + 1);
    }
    entities[size] = entity;
    seats.set(entity, size);
    return size++;
  }

  private void remove(int entity, int seat) {
    int last = --size;
    int moved = entities[last];
    entities[seat] = moved;
    seats.set(moved, seat);
    seats.set(entity, NONE);
    if (tree != null) {
      tree.set(seat, tree.get(last));
      tree.set(last, 0);
    }
  }

  private SumTree tree() {
    if (tree == null) {
      tree = new SumTree();
      for (int seat = size - 1; seat >= 0; seat--) {
        tree.set(seat, common);
      }
    }
    return tree;
  }
}
