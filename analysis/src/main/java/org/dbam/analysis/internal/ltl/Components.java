package org.dbam.analysis.internal.ltl;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.Consumer;

/** Finds the strongly connected components of a product, by Tarjan's method without recursion. */
final class Components {
  private static final int UNSEEN = 0;
  private static final int DONE = Integer.MAX_VALUE;

  private final Product product;
  private final Consumer<IntList> receiver;

  /** For each point, the lowest rank of an open point that it is known to reach. */
  private final int[] lowest;

  /** The points that have been seen and are in no component yet. Their ranks count from 1. */
  private final IntArrayList open = new IntArrayList();

  // These are the path of the search: the rank of each point on it, and its next edge.
  private final IntArrayList ranks = new IntArrayList();
  private final IntArrayList cursors = new IntArrayList();

  private Components(Product product, Consumer<IntList> receiver) {
    this.product = product;
    this.receiver = receiver;
    lowest = new int[product.size()];
  }

  /** Hands over the points of each component that has a cycle, in a list that is used again. */
  static void withCycles(Product product, Consumer<IntList> receiver) {
    Components search = new Components(product, receiver);
    for (int root = 0; root < product.visited(); root++) {
      if (search.lowest[root] == UNSEEN) {
        search.searchFrom(root);
      }
    }
  }

  private void searchFrom(int root) {
    enter(root);
    while (!ranks.isEmpty()) {
      int point = open.getInt(ranks.topInt() - 1);
      int edge = cursors.topInt();
      if (edge == product.firstEdge(point + 1)) {
        leave(point);
      } else if (lowest[product.target(edge)] == UNSEEN) {
        enter(product.target(edge));
      } else {
        lowest[point] = Math.min(lowest[point], lowest[product.target(edge)]);
        cursors.set(cursors.size() - 1, edge + 1);
      }
    }
  }

  private void enter(int point) {
    open.add(point);
    lowest[point] = open.size();
    ranks.add(open.size());
    cursors.add(product.firstEdge(point));
  }

  private void leave(int point) {
    int rank = ranks.popInt();
    cursors.popInt();
    if (lowest[point] < rank) {
      return;
    }
    if (open.size() > rank || hasLoop(point)) {
      receiver.accept(open.subList(rank - 1, open.size()));
    }
    while (open.size() >= rank) {
      lowest[open.popInt()] = DONE;
    }
  }

  private boolean hasLoop(int point) {
    for (int edge = product.firstEdge(point); edge < product.firstEdge(point + 1); edge++) {
      if (product.target(edge) == point) {
        return true;
      }
    }
    return false;
  }
}
