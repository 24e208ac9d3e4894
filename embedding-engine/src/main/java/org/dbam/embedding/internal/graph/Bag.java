package org.dbam.embedding.internal.graph;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The atoms of one vertex at a meeting point that has too many to scan. Changing and picking take
 * constant time while all multiplicities are equal, and logarithmic time once they have differed.
 */
final class Bag {
  private final IntArrayList entities = new IntArrayList();
  private final Int2IntOpenHashMap slots = new Int2IntOpenHashMap();
  private double common;
  private @Nullable SumTree tree;

  Bag() {
    slots.defaultReturnValue(NONE);
  }

  double total() {
    return tree == null ? common * entities.size() : tree.total();
  }

  /** Sets the multiplicity of an entity's atom. With 0 it leaves the bag. */
  void set(int entity, double multiplicity) {
    if (multiplicity == 0) {
      remove(entity);
      return;
    }
    int slot = slots.putIfAbsent(entity, entities.size());
    if (slot == NONE) {
      slot = entities.size();
      entities.add(entity);
    }
    if (tree == null && entities.size() == 1) {
      common = multiplicity;
    } else if (tree != null || multiplicity != common) {
      tree().set(slot, multiplicity);
    }
  }

  /** Returns the entity that has a given one of the candidates, counted from 0. */
  int pick(double candidate) {
    int slot = tree == null ? (int) (candidate / common) : tree.find(candidate);
    return entities.getInt(Math.min(slot, entities.size() - 1));
  }

  void forEach(IntConsumer action) {
    entities.forEach(action);
  }

  private void remove(int entity) {
    int slot = slots.remove(entity);
    if (slot == NONE) {
      return;
    }
    int moved = entities.popInt();
    int last = entities.size();
    if (slot != last) {
      entities.set(slot, moved);
      slots.put(moved, slot);
    }
    if (tree != null) {
      tree.set(slot, tree.get(last));
      tree.set(last, 0);
    }
  }

  private SumTree tree() {
    if (tree == null) {
      tree = new SumTree();
      for (int slot = entities.size() - 1; slot >= 0; slot--) {
        tree.set(slot, common);
      }
    }
    return tree;
  }
}
