package org.dbam.embedding.internal.search;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.dbam.embedding.internal.guest.Pattern;
import org.dbam.embedding.internal.guest.Shape;
import org.jspecify.annotations.Nullable;

/**
 * An order in which to place the nodes of a pattern, each next to one that is placed already where
 * that can be, with the checks that each placing makes possible.
 */
public final class Plan {
  private static final Access[] ACCESSES = Access.values();

  private final Pattern pattern;
  private final Shape shape;
  private final boolean ordered;
  private final Step[] steps;

  /** For each access and node, the first placed node from which it leads there, or NONE. */
  private final int[][] anchors;

  private final boolean[] isPlaced;
  private final IntArrayList varying = new IntArrayList();
  private int placed;

  /** Where a step finds its candidates, from the cheapest way to the dearest. */
  public enum Access {
    PARENT,
    CHILD,
    LINKED,
    SIBLING,
    ANYWHERE
  }

  /**
   * Places one node. Each other component names nodes that are placed before it, or is NONE.
   *
   * @param anchor the node from whose image the access starts
   * @param rivals the nodes of its family, which alone could have taken its image
   * @param older the nodes whose images must be older than this one's
   * @param followers how many nodes, placed or not, must have younger images than this one
   * @param together whether all of those are its siblings
   * @param varying the nodes placed so far, this one included, whose labels differ between rows
   * @param rows hashes of the labels that those have in each row, where that rules anything out
   */
  public record Step(
      int node,
      Access access,
      int anchor,
      int parent,
      int child,
      int sibling,
      int[] linked,
      int[] rivals,
      int[] older,
      int[] younger,
      int followers,
      boolean together,
      int[] varying,
      @Nullable LongSet rows) {

    /** Says whether some row may have the labels of the nodes placed so far, this one included. */
    public boolean mayBeInRow(int[] labels) {
      return rows == null || rows.contains(hash(varying, labels));
    }
  }

  /**
   * Plans a search that starts with a given node.
   *
   * @param ordered whether to find only one of the maps that differ by a symmetry
   */
  public Plan(Pattern pattern, int start, boolean ordered) {
    this(pattern, start, ordered, new long[pattern.shape().nodes()]);
  }

  /**
   * Plans a search for one of the maps that differ by a symmetry, in which the node with the fewest
   * candidates goes first among those that are as easy to reach.
   *
   * @param candidates a number for each node that grows with how many images it may have
   */
  public Plan(Pattern pattern, long[] candidates) {
    this(pattern, NONE, true, candidates);
  }

  private Plan(Pattern pattern, int start, boolean ordered, long[] candidates) {
    this.pattern = pattern;
    this.ordered = ordered;
    shape = pattern.shape();
    steps = new Step[shape.nodes()];
    isPlaced = new boolean[steps.length];
    anchors = new int[ACCESSES.length][steps.length];
    for (int[] byNode : anchors) {
      Arrays.fill(byNode, NONE);
    }
    while (placed < steps.length) {
      place(placed == 0 && start != NONE ? start : easiest(candidates));
    }
  }

  /** Returns the node of a pattern whose family is the rarest, which is the best to start with. */
  public static int rarest(Shape shape, IntToLongFunction familySize) {
    int rarest = 0;
    for (int node = 1; node < shape.nodes(); node++) {
      if (familySize.applyAsLong(shape.family(node))
          < familySize.applyAsLong(shape.family(rarest))) {
        rarest = node;
      }
    }
    return rarest;
  }

  Pattern pattern() {
    return pattern;
  }

  /** Returns the node that is placed at a depth. */
  public int node(int depth) {
    return steps[depth].node();
  }

  /** Says whether the step at a depth looks at its hub itself, and not at what is attached. */
  public boolean climbs(int depth) {
    return steps[depth].access() == Access.PARENT;
  }

  /**
   * Returns the number of nodes that are connected to the first, which are placed before the rest.
   */
  int firstPart() {
    int depth = 1;
    while (depth < steps.length && steps[depth].access() != Access.ANYWHERE) {
      depth++;
    }
    return depth;
  }

  /** Returns the first node of each connected part. */
  public int[] parts() {
    return Arrays.stream(steps)
        .filter(step -> step.access() == Access.ANYWHERE)
        .mapToInt(Step::node)
        .toArray();
  }

  /** Returns the step at a depth. */
  public Step step(int depth) {
    return steps[depth];
  }

  private static long hash(int[] nodes, int[] labels) {
    long hash = 0;
    for (int node : nodes) {
      hash = HashCommon.mix(hash + labels[node] + 1);
    }
    return hash;
  }

  private int easiest(long[] candidates) {
    int best = NONE;
    for (int node = 0; node < steps.length; node++) {
      if (!isPlaced[node]) {
        int dearer = best == NONE ? -1 : access(node).compareTo(access(best));
        best = dearer < 0 || (dearer == 0 && candidates[node] < candidates[best]) ? node : best;
      }
    }
    return best;
  }

  private void place(int node) {
    IntArrayList linked = new IntArrayList();
    IntArrayList rivals = new IntArrayList();
    IntArrayList older = new IntArrayList();
    IntArrayList younger = new IntArrayList();
    for (int depth = 0; depth < placed; depth++) {
      int other = node(depth);
      if (areLinked(node, other)) {
        linked.add(other);
      }
      if (shape.family(other) == shape.family(node)) {
        rivals.add(other);
        if (ordered && pattern.symmetry().precedes(other, node)) {
          older.add(other);
        }
        if (ordered && pattern.symmetry().precedes(node, other)) {
          younger.add(other);
        }
      }
    }
    boolean varies = pattern.admitted(node).size() > 1;
    if (varies) {
      varying.add(node);
    }
    List<int[]> followers = ordered ? pattern.symmetry().level(node) : List.of();
    steps[placed++] =
        new Step(
            node,
            access(node),
            anchor(node, access(node)),
            anchor(node, Access.CHILD),
            anchor(node, Access.PARENT),
            anchor(node, Access.SIBLING),
            linked.toIntArray(),
            rivals.toIntArray(),
            older.toIntArray(),
            younger.toIntArray(),
            followers.size(),
            keepParent(followers, node),
            varying.toIntArray(),
            varies && varying.size() > 1 ? rowHashes(varying.toIntArray()) : null);
    anchorTo(node);
  }

  private boolean keepParent(List<int[]> symmetries, int node) {
    for (int[] symmetry : symmetries) {
      if (shape.parent(symmetry[node]) != shape.parent(node)) {
        return false;
      }
    }
    return true;
  }

  private LongSet rowHashes(int[] nodes) {
    LongSet hashes = new LongOpenHashSet(pattern.rows().size());
    for (int[] row : pattern.rows()) {
      hashes.add(hash(nodes, row));
    }
    return hashes;
  }

  /** Notes which nodes can now be reached from one that has just been placed. */
  private void anchorTo(int anchor) {
    isPlaced[anchor] = true;
    for (int node = 0; node < steps.length; node++) {
      if (!isPlaced[node]) {
        offer(node, Access.PARENT, anchor, shape.parent(anchor) == node);
        offer(node, Access.CHILD, anchor, shape.parent(node) == anchor);
        offer(node, Access.LINKED, anchor, areLinked(node, anchor));
        offer(node, Access.SIBLING, anchor, shape.parent(node) == shape.parent(anchor));
      }
    }
  }

  private void offer(int node, Access access, int anchor, boolean leadsThere) {
    if (leadsThere && anchor(node, access) == NONE) {
      anchors[access.ordinal()][node] = anchor;
    }
  }

  private Access access(int node) {
    int access = 0;
    while (access < ACCESSES.length - 1 && anchors[access][node] == NONE) {
      access++;
    }
    return ACCESSES[access];
  }

  private int anchor(int node, Access access) {
    return anchors[access.ordinal()][node];
  }

  private boolean areLinked(int node, int other) {
    for (int link : shape.ports(node)) {
      if (Arrays.binarySearch(shape.points(link), other) >= 0) {
        return true;
      }
    }
    return false;
  }
}
