package org.dbam.embedding.internal.graph;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.Dice;

/**
 * The atoms at the root of one pinned tree, by the process that owns them. A process without such
 * an atom has no entry, and so costs nothing. The environment's atoms add up at the top instead.
 */
final class Pins {
  private final Store store;
  private final Atoms atoms;
  private final Vertex root;

  /** A head is the only node of its family in its process, and needs no bag. */
  private final Long2IntMap heads = new Long2IntOpenHashMap();

  private final Long2ObjectMap<Bag> objects = new Long2ObjectOpenHashMap<>();

  Pins(Store store, Atoms atoms, Vertex root) {
    this.store = store;
    this.atoms = atoms;
    this.root = root;
  }

  void set(int node, double multiplicity) {
    long process = store.process(node);
    if (process != store.identity(node)) {
      Bag bag = objects.computeIfAbsent(process, unused -> new Bag(atoms.seats(root)));
      bag.set(node, multiplicity);
      if (bag.total() == 0) {
        objects.remove(process);
      }
    } else if (multiplicity > 0) {
      heads.put(process, node);
    } else {
      heads.remove(process);
    }
  }

  double total(long process) {
    if (heads.containsKey(process)) {
      return atoms.get(root, heads.get(process));
    }
    Bag bag = objects.get(process);
    return bag == null ? 0 : bag.total();
  }

  /** Picks a node by multiplicity, in a process whose total is positive. */
  int pick(long process, Dice dice) {
    Bag bag = objects.get(process);
    return bag == null ? heads.get(process) : bag.pick(Math.floor(dice.below(bag.total())));
  }

  void forEachNode(long process, IntConsumer action) {
    Bag bag = objects.get(process);
    if (bag != null) {
      bag.forEach(action);
    } else if (heads.containsKey(process)) {
      action.accept(heads.get(process));
    }
  }

  void forEachProcess(LongConsumer action) {
    heads.keySet().forEach(action);
    objects.keySet().forEach(action);
  }
}
