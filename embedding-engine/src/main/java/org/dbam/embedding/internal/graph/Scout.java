package org.dbam.embedding.internal.graph;

import static org.dbam.core.internal.store.Store.NONE;

import org.dbam.core.internal.store.Prefetch;
import org.dbam.embedding.internal.Dice;
import org.dbam.embedding.internal.graph.Tree.Slot;

/**
 * Rolls the next candidates of a bag ahead of time, and reads what their walks are likely to read.
 *
 * <p>In a large state a walk is a chain of cache misses, each waiting for the last. A scout takes
 * the same step for many walks in a row, so that their misses overlap, and the walks then find
 * their entities in the cache. What it reads decides nothing.
 *
 * <p>The numbers are rolled from a range a little wider than the total, and those beyond the total
 * at their time of use are skipped. So they stay uniform while the total changes.
 */
final class Scout {
  /** From this many atoms in a bag on, their entities are not expected to be in the cache. */
  static final int WORTHWHILE = 1 << 12;

  private static final int LANES = 64;
  private static final double HEADROOM = 1 + 1.0 / 64;

  private final AtomGraph graph;
  private final Prefetch prefetch;
  private final Atoms atoms;
  private final Landmarks landmarks;
  private final Bag bag;
  private final Slot root;
  private final double[] candidates = new double[LANES];
  private final int[][] entities;
  private final int[] recalled = new int[LANES];
  private int next = LANES;
  private double range;
  private long changes;

  /** Whether many walks have lately crossed members, and how many had when it last looked. */
  private boolean abroad;

  private int travellers;

  /** The same for matches that have needed a plan. */
  private boolean planning;

  private int plans;

  /** The sum of what was read, without which the compiler would drop the reads. */
  @SuppressWarnings("UnusedVariable")
  private int checksum;

  Scout(AtomGraph graph, Bag bag, Slot root) {
    this.graph = graph;
    this.bag = bag;
    this.root = root;
    prefetch = graph.part.store().prefetch();
    atoms = graph.atoms;
    landmarks = graph.landmarks;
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
    // A bag that stays as it is shows that reactions leave the atoms at the root alone.
    boolean atomsAtRest = changes == bag.changes() && root.vertex().onlyClimbs();
    changes = bag.changes();
    abroad = graph.travellers - travellers > LANES / 2;
    travellers = graph.travellers;
    planning = graph.plans - plans > LANES / 2;
    plans = graph.plans;
    visit(root, 0, !atomsAtRest);
  }

  private void visit(Slot slot, int depth, boolean withAtoms) {
    int[] here = entities[depth];
    read(slot.vertex(), here, withAtoms);
    if (slot.vertex().recalls > 0 && !abroad && recallAll(slot, here)) {
      return;
    }
    for (Slot[] copies : slot.below()) {
      Vertex branch = copies[0].vertex();
      if (branch.joint == Joint.PARENT) {
        prefetch.parents(here, entities[depth + 1]);
      } else if (branch.joint == Joint.PORT) {
        prefetch.links(here, entities[depth + 1]);
      } else {
        prefetch.attached(here, branch.family, entities[depth + 1]);
      }
      visit(copies[0], depth + 1, true);
    }
  }

  private void read(Vertex vertex, int[] lanes, boolean withAtoms) {
    prefetch.records(lanes);
    if (withAtoms) {
      checksum += atoms.prefetch(lanes, vertex);
    }
    if (abroad || planning) {
      prefetch.papers(lanes);
    }
    if (abroad) {
      prefetch.directory(lanes);
    }
    if (vertex.restless) {
      prefetch.siblings(lanes);
    }
    if (vertex.receptive) {
      prefetch.youngest(lanes);
    }
  }

  /**
   * Reads the places that a landmark leads to, and says whether it knew them in every lane. Those
   * in which it did are given up.
   */
  private boolean recallAll(Slot landmark, int[] lanes) {
    readRecalled(landmark, landmark, lanes);
    boolean all = true;
    for (int lane = 0; lane < LANES; lane++) {
      boolean known = landmarks.peek(landmark.vertex(), lanes[lane], 1) != NONE;
      all &= known;
      lanes[lane] = known ? 0 : lanes[lane];
    }
    return all;
  }

  private void readRecalled(Slot landmark, Slot above, int[] lanes) {
    for (Slot[] copies : above.below()) {
      Slot slot = copies[0];
      if (slot.vertex().receptive) {
        int below = slot.index() - landmark.index();
        for (int lane = 0; lane < LANES; lane++) {
          recalled[lane] = Math.max(0, landmarks.peek(landmark.vertex(), lanes[lane], below));
        }
        read(slot.vertex(), recalled, true);
      }
      readRecalled(landmark, slot, lanes);
    }
  }
}
