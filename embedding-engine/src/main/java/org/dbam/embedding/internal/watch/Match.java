package org.dbam.embedding.internal.watch;

import java.util.Arrays;
import org.dbam.core.Value;
import org.jspecify.annotations.Nullable;

/**
 * A match that a state has gained or lost. Two are equal if they are of the same nodes and values,
 * so a loss equals the gain that it undoes. Do not change the arrays.
 *
 * @param motif its place among those that are watched
 * @param nodes the identity of the image of each node
 * @param values those of the motif's fields
 * @param ways how many occurrences it stands for, or the negative of that for a loss. They differ
 *     in their closed edges, or if the motif is only counted, in any way.
 */
public record Match(int motif, long[] nodes, Value[] values, long ways) {
  private static final long[] NO_NODES = {};
  static final Value[] NO_VALUES = {};

  /** Returns a change in the count of a motif that is only counted, which names no nodes. */
  static Match unnamed(int motif, long ways) {
    return new Match(motif, NO_NODES, NO_VALUES, ways);
  }

  /** Returns the loss that undoes this gain. */
  Match lost() {
    return new Match(motif, nodes, values, -ways);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Match that
        && motif == that.motif
        && Arrays.equals(nodes, that.nodes)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    long hash = Arrays.hashCode(values);
    for (long node : nodes) {
      hash = (hash + node) * 0x9E3779B97F4A7C15L;
    }
    return (int) (hash >>> Integer.SIZE);
  }
}
