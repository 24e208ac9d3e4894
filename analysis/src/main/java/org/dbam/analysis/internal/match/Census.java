package org.dbam.analysis.internal.match;

import static org.dbam.core.internal.store.Store.NONE;

import java.util.Arrays;
import org.dbam.core.Bigraph;
import org.dbam.core.internal.store.Labels;
import org.dbam.embedding.internal.guest.Pattern;
import org.dbam.embedding.internal.guest.Shape;

/**
 * How often each control occurs in the initial state, which tells a search where to start. Plans
 * rest on nothing else, so every thread lists the matches of a state in the same order.
 */
public final class Census {
  private final int[] byFamily;
  private final int[] byLabel;

  /** Counts the nodes of a state. */
  Census(Bigraph state, Labels labels) {
    byFamily = new int[labels.signature().size()];
    int[] counts = {};
    for (int node = 0; node < state.nodes(); node++) {
      int label = labels.of(state.control(node));
      if (label >= counts.length) {
        counts = Arrays.copyOf(counts, 2 * labels.size());
      }
      counts[label]++;
      byFamily[labels.family(label)]++;
    }
    byLabel = counts;
  }

  /** Returns the label that a node has in every match of a pattern, or NONE. */
  static int onlyLabel(Pattern pattern, int node) {
    return pattern.admitted(node).size() == 1 ? Math.max(NONE, pattern.rows().get(0)[node]) : NONE;
  }

  /**
   * Returns for each node of a pattern a number that grows with its candidates. Among equals the
   * deepest has the least, since a parent is found at once and a child has to be looked for.
   */
  long[] candidates(Pattern pattern) {
    Shape shape = pattern.shape();
    int[] depths = new int[shape.nodes()];
    long[] candidates = new long[depths.length];
    for (int node = 0; node < depths.length; node++) {
      depths[node] = shape.parent(node) < 0 ? 0 : depths[shape.parent(node)] + 1;
      int label = onlyLabel(pattern, node);
      long count = label == NONE ? byFamily[shape.family(node)] : count(label);
      candidates[node] = count * depths.length - depths[node];
    }
    return candidates;
  }

  /** Returns the number of nodes of a family. */
  int population(int family) {
    return byFamily[family];
  }

  /** Returns the number of nodes with a label. */
  int count(int label) {
    return label < byLabel.length ? byLabel[label] : 0;
  }
}
