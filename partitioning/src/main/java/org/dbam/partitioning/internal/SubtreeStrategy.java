package org.dbam.partitioning.internal;

import org.dbam.core.Bigraph;
import org.dbam.partitioning.PartitionStrategy;

/**
 * Cuts the forest, read in order, into stretches of equal size. A subtree is split only if it is
 * more than half of a member's share. From then on a node follows its parent.
 */
final class SubtreeStrategy implements PartitionStrategy {
  @Override
  public String name() {
    return "subtree";
  }

  @Override
  public int[] spread(Bigraph initial, int members) {
    int nodes = initial.nodes();
    if (members == 1) {
      return new int[nodes];
    }
    int[] sizes = subtreeSizes(initial);
    // Where the next child of each place starts, if the forest is read in preorder.
    int[] next = new int[sizes.length];
    for (int region = 1; region < initial.regions(); region++) {
      next[nodes + region] = next[nodes + region - 1] + sizes[nodes + region - 1];
    }
    long granule = Math.max(1, nodes / (2L * members));
    int[] hosts = new int[nodes];
    for (int node = 0; node < nodes; node++) {
      int parent = parentIndex(initial, node);
      int start = next[parent];
      next[parent] += sizes[node];
      next[node] = start + 1;
      if (parent < nodes && sizes[parent] <= granule) {
        hosts[node] = hosts[parent];
      } else {
        long middle = sizes[node] <= granule ? start + sizes[node] / 2 : start;
        hosts[node] = (int) (middle * members / nodes);
      }
    }
    return hosts;
  }

  /** Returns the number of nodes at or below each node, and then each region. */
  private static int[] subtreeSizes(Bigraph state) {
    int[] sizes = new int[state.nodes() + state.regions()];
    for (int node = state.nodes() - 1; node >= 0; node--) {
      sizes[node]++;
      sizes[parentIndex(state, node)] += sizes[node];
    }
    return sizes;
  }

  private static int parentIndex(Bigraph state, int node) {
    int parent = state.parent(node);
    return parent >= 0 ? parent : state.nodes() + ~parent;
  }
}
