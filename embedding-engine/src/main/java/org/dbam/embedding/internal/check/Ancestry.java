package org.dbam.embedding.internal.check;

import static org.dbam.core.internal.store.Store.NONE;

import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Marks;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.guest.Shape;
import org.dbam.partitioning.internal.view.View;

/**
 * Checks that no region of a match lies in or below a matched node (PGE-4, PGE-5).
 *
 * <p>One walker climbs from each region, all in step, and stops when it crosses another's trail.
 * Nothing that is matched can be above the place where all trails meet, so the cost is the distance
 * between the regions and not the depth of the state. The trails are what a proposal has to hold
 * against moves.
 */
final class Ancestry {
  private final Shape shape;
  private final Marks trail;
  private final int[] walkers;
  private int apart;

  Ancestry(Shape shape, Marks trail) {
    this.shape = shape;
    this.trail = trail;
    walkers = new int[shape.regions()];
  }

  boolean regionsAreOutside(View view, int[] nodes) {
    Store store = view.store();
    if (landInOnePlace(store, nodes)) {
      return true;
    }
    trail.clear();
    apart = walkers.length;
    for (int walker = 0; walker < walkers.length; walker++) {
      if (!step(walker, store.parent(nodes[shape.top(walker)]), nodes)) {
        return false;
      }
    }
    boolean climbing = true;
    while (climbing && apart > 1) {
      climbing = false;
      for (int walker = 0; walker < walkers.length && apart > 1; walker++) {
        int at = walkers[walker];
        if (at != NONE && store.isLabelled(at)) {
          climbing = view.seesParent(at);
          if (!step(walker, store.parent(at), nodes)) {
            return false;
          }
        }
      }
    }
    return apart == 1 || haveReachedRegions(view);
  }

  private boolean landInOnePlace(Store store, int[] nodes) {
    for (int region = 1; region < walkers.length; region++) {
      if (store.parent(nodes[shape.top(region)]) != store.parent(nodes[shape.top(0)])) {
        return false;
      }
    }
    return true;
  }

  /** Moves a walker to a place, unless that is a matched node. */
  private boolean step(int walker, int place, int[] nodes) {
    if (Structure.contains(nodes, place)) {
      return false;
    }
    if (trail.add(place)) {
      walkers[walker] = place;
    } else {
      walkers[walker] = NONE;
      apart--;
    }
    return true;
  }

  private boolean haveReachedRegions(View view) {
    boolean reached = true;
    for (int at : walkers) {
      if (at != NONE && view.store().kind(at) == Kind.NODE) {
        reached &= view.seesParent(at);
      }
    }
    return reached;
  }
}
