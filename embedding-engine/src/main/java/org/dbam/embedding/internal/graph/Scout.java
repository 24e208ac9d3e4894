package org.dbam.embedding.internal.graph;

import static org.dbam.core.internal.store.Store.NONE;

import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.Dice;
import org.dbam.embedding.internal.graph.Tree.Slot;

/**
 * Rolls the next candidates of a bag ahead of time, and reads what their walks are likely to read.
 *
 * <p>In a large state a walk is a chain of cache misses, each waiting for the last. A scout takes
 * the same step for many walks in a row, so that their misses overlap, and the walks then find
 * their entities in the cache. What it reads decides nothing, so a lane that leads nowhere just
 * stays where it is.
 *
 * <p>The numbers are rolled from a range a little wider than the total, and those beyond the total
 * at their time of use are skipped. So they stay uniform while the total changes.
 */
final class Scout {
  /** From this many atoms in a bag on, their entities are not expected to be in the cache. */
  static final int WORTHWHILE = 1 << 12;

  private static final int LANES = 64;
  private static final double HEADROOM = 1 + 1.0 / 128;

  private final AtomGraph graph;
  private final Store store;
  private final Atoms atoms;
  private final Bag bag;
  private final Slot root;
  private final double[] candidates = new double[LANES];
  private final int[][] entities;
  private int next = LANES;
  private double range;

  /** Whether many walks have lately crossed members, and how many had when it last looked. */
  private boolean abroad;

  private int travellers;

  /** The sum of what was read, without which the compiler would drop the reads. */
  @SuppressWarnings("UnusedVariable")
  private int checksum;

  Scout(AtomGraph graph, Bag bag, Slot root) {
    this.graph = graph;
    this.bag = bag;
    this.root = root;
    store = graph.part.store();
    atoms = graph.atoms;
    entities = new int[root.vertex().height + 1][LANES];
  }

  /** Returns a whole number below a total, uniformly. The bag has the lowest of them. */
  double next(double total, Dice dice) {
    while (true) {
      if (next == LANES || total > range) {
        roll(total, dice);
      }
      double candidate = candidates[next++];
      if (candidate < total) {
        return candidate;
      }
    }
  }

  private void roll(double total, Dice dice) {
    range = Math.ceil(total * HEADROOM);
    next = 0;
    for (int lane = 0; lane < LANES; lane++) {
      candidates[lane] = Math.floor(dice.below(range));
    }
    double last = bag.total() - 1;
    int[] picked = entities[0];
    for (int lane = 0; lane < LANES; lane++) {
      picked[lane] = bag.pick(candidates[lane] < last ? candidates[lane] : last);
    }
    abroad = graph.travellers - travellers > LANES / 2;
    travellers = graph.travellers;
    visit(root, 0);
  }

  /** Each loop depends on what an earlier one has read, and so is kept apart from it. */
  private void visit(Slot slot, int depth) {
    int[] here = entities[depth];
    readRecords(here);
    readAtoms(here);
    if (abroad) {
      readPapers(here);
    }
    if (slot.vertex().restless) {
      readSiblings(here);
    }
    if (slot.vertex().receptive) {
      readYoungest(here);
    }
    for (Slot[] copies : slot.below()) {
      Vertex branch = copies[0].vertex();
      if (branch.joint.offers()) {
        climb(here, branch.joint, entities[depth + 1]);
      } else {
        descend(here, branch.family, entities[depth + 1]);
      }
      visit(copies[0], depth + 1);
    }
  }

  private void readRecords(int[] lanes) {
    int sum = 0;
    for (int entity : lanes) {
      sum += store.prefetch().record(entity);
    }
    checksum += sum;
  }

  private void readAtoms(int[] lanes) {
    int sum = 0;
    for (int entity : lanes) {
      sum += atoms.prefetch(entity);
    }
    checksum += sum;
  }

  /** Reads what another member is told of an entity, and the way back from that to the entity. */
  private void readPapers(int[] lanes) {
    long sum = 0;
    for (int entity : lanes) {
      sum += store.identity(entity) + store.member(entity) + store.process(entity);
    }
    for (int entity : lanes) {
      sum += store.find(store.identity(entity));
    }
    checksum += (int) sum;
  }

  private void readSiblings(int[] lanes) {
    int sum = 0;
    for (int entity : lanes) {
      sum += store.prefetch().siblings(entity);
    }
    checksum += sum;
  }

  private void readYoungest(int[] lanes) {
    int sum = 0;
    for (int entity : lanes) {
      sum += store.prefetch().youngest(entity);
    }
    checksum += sum;
  }

  private void climb(int[] from, Joint joint, int[] to) {
    for (int lane = 0; lane < LANES; lane++) {
      int entity = from[lane];
      if (!store.isLabelled(entity)) {
        to[lane] = entity;
      } else if (joint == Joint.PARENT) {
        to[lane] = store.parent(entity);
      } else {
        to[lane] = store.arity(entity) == 0 ? entity : store.link(entity, 0);
      }
    }
  }

  private void descend(int[] from, int family, int[] to) {
    for (int lane = 0; lane < LANES; lane++) {
      int first = store.first(from[lane], family);
      to[lane] = first == NONE ? from[lane] : store.node(first);
    }
  }
}
