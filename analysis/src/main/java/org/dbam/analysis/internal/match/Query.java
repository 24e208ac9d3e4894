package org.dbam.analysis.internal.match;

import static org.dbam.core.internal.store.Store.NONE;

import org.dbam.analysis.internal.state.Slate;
import org.dbam.embedding.internal.guest.Pattern;
import org.dbam.embedding.internal.guest.Shape;
import org.dbam.embedding.internal.search.Plan;
import org.dbam.embedding.internal.search.Plan.Step;
import org.dbam.embedding.internal.search.Scope;

/**
 * Lists the matches of a pattern on a slate, by backtracking along a {@link Plan}. Of the maps of
 * the nodes that differ by a symmetry of the pattern it finds one. With the whole state in view it
 * makes every check itself, so that nothing is left to be judged but a rule's conditions.
 *
 * <p>The slate must not change during a search.
 */
public final class Query {
  /** Admits every node. */
  public static final Scope EVERYWHERE = new Scope() {};

  /** How many steps are taken between two checkpoints. */
  private static final int SLICE = 1 << 16;

  private final Pattern pattern;
  private final Shape shape;
  private final Runnable checkpoint;
  private final Level[] levels;
  private final Layings layings;
  private final int[] images;
  private final int[] labels;
  private Slate slate;
  private Scope scope = EVERYWHERE;
  private int depth;
  private int work;
  private int row;

  /**
   * Compiles a pattern that has nodes.
   *
   * @param checkpoint is run now and then, and may end a search by throwing
   */
  Query(Pattern pattern, Census census, Slate slate, Runnable checkpoint) {
    this.pattern = pattern;
    this.slate = slate;
    this.checkpoint = checkpoint;
    shape = pattern.shape();
    images = new int[shape.nodes()];
    labels = new int[shape.nodes()];
    layings = new Layings(shape, new int[shape.links()]);
    Plan plan = new Plan(pattern, census.candidates(pattern));
    levels = new Level[shape.nodes()];
    for (int level = 0; level < levels.length; level++) {
      levels[level] = new Level(pattern, plan.step(level), images, labels);
    }
  }

  /**
   * Looks from now on for other labels than those of the pattern's one row. They must be of the
   * same families, and be equal at the same nodes.
   */
  void substitute(int[] row) {
    for (Level level : levels) {
      level.substitute(row);
    }
  }

  /** Starts again from nothing, among the nodes that a scope admits. */
  void start(Slate slate, Scope scope) {
    this.slate = slate;
    this.scope = scope;
    depth = 0;
    levels[0].open(slate);
  }

  /** Moves to the next map of the nodes on which the links can be laid, if there is one. */
  public boolean next() {
    while (depth >= 0) {
      if (++work % SLICE == 0) {
        checkpoint.run();
      }
      Level level = levels[depth];
      int node = level.next(slate);
      if (node == NONE) {
        depth--;
      } else if (scope == EVERYWHERE || scope.admits(node)) {
        if (depth == levels.length - 1) {
          if (isMatch()) {
            return true;
          }
        } else if (level.step.followers() < 2 || leavesEnough(level, node)) {
          levels[++depth].open(slate);
        }
      }
    }
    return false;
  }

  /** Returns the image of each node. The array is used again. */
  public int[] nodes() {
    return images;
  }

  /** Returns the label of each node's image. The array is used again. */
  public int[] labels() {
    return labels;
  }

  /** Returns the row of the pattern that has those labels. */
  public int row() {
    return row;
  }

  /** Returns the image of each link, in one of the ways to lay them. The array is used again. */
  public int[] links() {
    return layings.first();
  }

  /** Says whether a map of the nodes always leaves just one way to lay the links. */
  public boolean hasForcedLinks() {
    return layings.areForced();
  }

  /**
   * Returns the number of occurrences on the map of the nodes: one for each of the closed edges.
   */
  int occurrences() {
    return layings.edgeMaps(slate, images);
  }

  /** Says whether a place is the image of a node. */
  public boolean isMatched(int place) {
    for (int image : images) {
      if (image == place) {
        return true;
      }
    }
    return false;
  }

  private boolean isMatch() {
    row = pattern.row(labels);
    return row != NONE && regionsAreOutside() && layings.exist(slate, images);
  }

  /** No region lands in or below a matched node (PGE-4, PGE-5), which a lone region cannot. */
  private boolean regionsAreOutside() {
    for (int region = 0; shape.regions() > 1 && region < shape.regions(); region++) {
      int top = images[shape.top(region)];
      for (int at = slate.parent(top); at >= slate.regions(); at = slate.parent(at)) {
        if (isMatched(at)) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Looks ahead for enough nodes with higher numbers. Like nodes are placed in ascending order, and
   * without this a search would try all 2^n ascending runs before it saw that too few were left.
   */
  private boolean leavesEnough(Level level, int node) {
    Step step = level.step;
    int missing = step.followers();
    boolean together = step.together();
    int other = together ? slate.firstChild(slate.parent(node)) : slate.firstOf(slate.family(node));
    while (missing > 0 && other != NONE) {
      if (other > node && level.admits(slate, other) && scope.admits(other)) {
        missing--;
      }
      other = together ? slate.nextSibling(other) : slate.nextOfKin(other);
    }
    return missing == 0;
  }
}
