package org.dbam.embedding.internal.search;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.IntList;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.guest.Shape;
import org.dbam.embedding.internal.search.Plan.Access;
import org.dbam.embedding.internal.search.Plan.Step;

/**
 * Runs a {@link Plan} by backtracking, and can stop and go on, provided that the store has not
 * changed. It finds each map of the nodes once. It makes only the checks between pairs of nodes
 * (the paper's locally checkable conditions), so what it finds still has to be judged.
 */
public final class Search {
  private static final int NO_MORE_HUBS = Integer.MAX_VALUE;

  private final Plan plan;
  private final Shape shape;
  private final Partial partial;
  private final int[] hubs;
  private final int[] hubsTried;
  private final int[] cursors;
  private Store store;
  private Scope scope;
  private int goal;
  private int floor;
  private int depth;
  private boolean pinned;
  private long work;

  /** Why a search has stopped. */
  public enum Outcome {
    FOUND,
    PAUSED,
    EXHAUSTED
  }

  /** Makes a search that has yet to be started. */
  public Search(Plan plan, Store store, Scope scope) {
    this.plan = plan;
    this.store = store;
    this.scope = scope;
    shape = plan.pattern().shape();
    partial = new Partial(shape);
    hubs = new int[shape.nodes()];
    hubsTried = new int[shape.nodes()];
    cursors = new int[shape.nodes()];
    goal = shape.nodes() - 1;
  }

  /** Makes the search find only the connected part of the pattern that it starts in. */
  public void keepToFirstPart() {
    goal = plan.firstPart() - 1;
  }

  public Partial partial() {
    return partial;
  }

  /** Returns the number of candidates tried since the search was started. */
  public long work() {
    return work;
  }

  /** Starts again from nothing, in a store and a scope that may be others than before. */
  void start(Store store, Scope scope) {
    this.store = store;
    this.scope = scope;
    startAt(0, NONE);
  }

  /** Starts again with the plan's first node placed on a given one. */
  public void startOn(int node) {
    startAt(0, NONE);
    pinned = true;
    cursors[0] = node;
  }

  /** Starts at a depth, with the nodes before it in the partial, and looks there at one hub. */
  public void startAt(int depth, int hub) {
    this.depth = depth;
    floor = depth;
    pinned = false;
    work = 0;
    hubsTried[depth] = NO_MORE_HUBS;
    open(plan.step(depth), hub);
  }

  /** Goes on until the next map, or until {@link #work} reaches a limit. */
  public Outcome advance(long limit) {
    while (depth >= floor) {
      if (work >= limit) {
        return Outcome.PAUSED;
      }
      work++;
      Step step = plan.step(depth);
      int node = nextCandidate(step);
      if (node == NONE) {
        depth--;
      } else if (admits(step, node)
          && joins(step, node)
          && scope.admits(node)
          && leavesEnough(step, node)) {
        if (depth == goal) {
          return Outcome.FOUND;
        }
        depth++;
        hubsTried[depth] = 0;
        cursors[depth] = NONE;
      }
    }
    return Outcome.EXHAUSTED;
  }

  private int nextCandidate(Step step) {
    while (cursors[depth] == NONE) {
      if (!openNextHub(step)) {
        return NONE;
      }
    }
    int cursor = cursors[depth];
    if (step.access() == Access.PARENT || (pinned && depth == 0)) {
      cursors[depth] = NONE;
      return cursor;
    }
    if (step.access() != Access.ANYWHERE) {
      cursors[depth] = store.next(hubs[depth], cursor, shape.family(step.node()));
      return store.node(cursor);
    }
    IntList pool = scope.pool();
    if (pool == null) {
      cursors[depth] = store.roster().next(cursor);
      return cursor;
    }
    cursors[depth] = cursor - 1;
    return pool.getInt(cursor);
  }

  private boolean openNextHub(Step step) {
    int tried = hubsTried[depth];
    int[] links = step.access() == Access.LINKED ? partial.links[step.anchor()] : null;
    if (tried >= (links == null ? 1 : links.length)) {
      return false;
    }
    hubsTried[depth]++;
    int hub = links == null ? onlyHub(step) : links[tried];
    for (int port = 0; links != null && port < tried; port++) {
      if (links[port] == hub) {
        return true;
      }
    }
    if (scope.opens(depth, hub)) {
      open(step, hub);
    }
    return true;
  }

  private int onlyHub(Step step) {
    return switch (step.access()) {
      case PARENT, SIBLING -> partial.parents[step.anchor()];
      case CHILD -> partial.nodes[step.anchor()];
      case LINKED, ANYWHERE -> NONE;
    };
  }

  private void open(Step step, int hub) {
    int family = shape.family(step.node());
    IntList pool = scope.pool();
    hubs[depth] = hub;
    cursors[depth] =
        switch (step.access()) {
          case PARENT -> hub;
          case CHILD, LINKED, SIBLING -> store.first(hub, family);
          case ANYWHERE -> pool == null ? store.roster().first(family) : pool.size() - 1;
        };
  }

  private boolean admits(Step step, int node) {
    if (!store.isLabelled(node) || !plan.pattern().admits(step.node(), store.label(node))) {
      return false;
    }
    int degree = shape.degree(step.node());
    if (degree != NONE && store.degree(node) > degree) {
      scope.overfull(node);
      return false;
    }
    for (int rival : step.rivals()) {
      if (partial.nodes[rival] == node) {
        return false;
      }
    }
    partial.place(step.node(), store, node);
    return step.mayBeInRow(partial.labels);
  }

  private boolean joins(Step step, int node) {
    int parent = store.parent(node);
    return (step.parent() == NONE || partial.nodes[step.parent()] == parent)
        && (step.child() == NONE || partial.parents[step.child()] == node)
        && (step.sibling() == NONE || partial.parents[step.sibling()] == parent)
        && isLinked(step)
        && isInOrder(step);
  }

  /**
   * Looks ahead for enough younger nodes. Like nodes are placed in order of age, and without this a
   * search would try all 2^n ascending runs before it saw that too few were left.
   */
  private boolean leavesEnough(Step step, int node) {
    int parent = store.parent(node);
    if (step.followers() < 2
        || !(scope.isComplete() || (step.together() && store.isWhole(parent)))) {
      return true;
    }
    int missing = step.followers();
    int family = store.family(node);
    int other = step.together() ? store.first(parent, family) : store.roster().first(family);
    while (missing > 0 && other != NONE) {
      if (store.identity(other) > store.identity(node)
          && plan.pattern().admits(step.node(), store.label(other))
          && scope.admits(other)) {
        missing--;
      }
      other = step.together() ? store.next(parent, other, family) : store.roster().next(other);
    }
    return missing == 0;
  }

  private boolean isLinked(Step step) {
    for (int other : step.linked()) {
      if (partial.commonLink(step.node(), other) == NONE) {
        return false;
      }
    }
    // A node on several links of its anchor is taken at the first.
    return step.access() != Access.LINKED
        || partial.commonLink(step.anchor(), step.node()) == hubs[depth];
  }

  private boolean isInOrder(Step step) {
    long identity = partial.identities[step.node()];
    for (int other : step.older()) {
      if (partial.identities[other] > identity) {
        return false;
      }
    }
    for (int other : step.younger()) {
      if (partial.identities[other] < identity) {
        return false;
      }
    }
    return true;
  }
}
