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
 * @param ways how many occurrences it stands for, which differ in their closed edges. It is
 *     negative for a loss.
 */
public record Match(int motif, long[] nodes, Value[] values, int ways) {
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
