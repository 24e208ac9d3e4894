package org.dbam.embedding.internal.graph;

import java.util.Arrays;
import org.dbam.embedding.internal.graph.Tree.Slot;

/**
 * How many candidates of each guest are this member's to draw: those whose first part it holds. The
 * members' stocks add up to all candidates, so no one member proposes everything.
 */
final class Stock {
  private final Forest forest;
  private final Sums sums;
  private final double[] candidates;
  private final boolean[] outdated;

  Stock(Forest forest, Sums sums) {
    this.forest = forest;
    this.sums = sums;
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
      Tree tree = forest.trees().get(guest);
      Vertex first = tree.root();
      double local = sums.local(first, Sums.TOP);
      double mine = local == 0 ? 0 : local / (local + sums.remote(first, Sums.TOP));
      candidates[guest] = mine == 0 ? 0 : mine * completions(tree) * tree.orderings();
    }
    return candidates[guest];
  }

  /** Returns the number of ways to place the parts of a tree that are not pinned, anywhere. */
  double completions(Tree tree) {
    double product = 1;
    for (Slot[] copies : tree.roots()) {
      Vertex root = copies[0].vertex();
      if (root.joint == Joint.TOP) {
        double total = sums.local(root, Sums.TOP) + sums.remote(root, Sums.TOP);
        product = Sums.timesChoices(product, total, root.copies);
      }
    }
    return product;
  }
}
