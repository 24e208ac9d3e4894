package org.dbam.embedding.internal.graph;

import java.util.Arrays;

/**
 * How many candidates of each guest are this member's to draw: those whose first part it holds. The
 * members' stocks add up to all candidates, so no one member proposes everything.
 */
final class Stock {

  private final Sums sums;

  /** For each tree, the roots that add up at the top. */
  private final Vertex[][] roots;

  private final double[] orderings;
  private final double[] candidates;
  private final boolean[] outdated;

  Stock(Forest forest, Sums sums) {

    this.sums = sums;
    roots = forest.trees().stream().map(Stock::unpinnedRoots).toArray(Vertex[][]::new);
    orderings = forest.trees().stream().mapToDouble(Tree::orderings).toArray();
    candidates = new double[forest.guests()];
    outdated = new boolean[forest.guests()];
    Arrays.fill(outdated, true);
  }

  void changed(Vertex root) {
    outdated[root.guest] = true;
  }

  /** Returns this member's candidates of a guest, counted up to the symmetries of its nodes. */
  double candidates(int guest) {
    if (outdated[guest]) {
      outdated[guest] = false;
      candidates[guest] = count(guest);
    }
    return candidates[guest];
  }

  /** Returns the number of ways to place the parts of a tree that are not pinned, anywhere. */
  double completions(Tree tree) {
    return completions(roots[tree.number()]);
  }

  private double completions(Vertex[] parts) {
    double product = 1;
    for (Vertex root : parts) {
      double total = sums.bag(root, Sums.TOP).total() + sums.remote(root, Sums.TOP);
      product = Sums.timesChoices(product, total, root.copies);
    }
    return product;
  }

  private double count(int guest) {
    Vertex first = roots[guest][0];
    double local = sums.bag(first, Sums.TOP).total();
    if (local == 0) {
      return 0;
    }
    double remote = sums.remote(first, Sums.TOP);
    double mine = remote == 0 ? 1 : local / (local + remote);
    return mine * completions(roots[guest]) * orderings[guest];
  }

  private static Vertex[] unpinnedRoots(Tree tree) {
    return Arrays.stream(tree.roots())
        .map(copies -> copies[0].vertex())
        .filter(root -> root.joint == Joint.TOP)
        .toArray(Vertex[]::new);
  }
}
