package org.dbam.partitioning.internal.mincut;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/**
 * An immutable undirected graph with weights on its vertices and edges, and no loops. An edge is an
 * <em>arc</em> at each of its ends, and the arcs of a vertex have consecutive numbers.
 */
final class Graph {
  /** Stands for a vertex that {@link #merged} leaves out. */
  static final int DROPPED = -1;

  private final int[] weights;
  private final int[] firstArcs;
  private final int[] targets;
  private final int[] strengths;
  private final int totalWeight;

  /** Gives an edge its strength, which must not depend on the order of its ends. */
  interface Strength {
    int of(int vertex, int neighbour, int strength);
  }

  private Graph(int[] weights, int[] firstArcs, int[] targets, int[] strengths) {
    this.weights = weights;
    this.firstArcs = firstArcs;
    this.targets = targets;
    this.strengths = strengths;
    totalWeight = Arrays.stream(weights).sum();
  }

  /** Returns the graph in which an edge is as strong as its pair of ends is frequent in a list. */
  static Graph of(int[] weights, IntList pairs) {
    int[] firstArcs = new int[weights.length + 1];
    pairs.forEach(end -> firstArcs[end]++);
    accumulate(firstArcs);
    int[] targets = new int[pairs.size()];
    for (int end = 0; end < targets.length; end++) {
      targets[--firstArcs[pairs.getInt(end)]] = pairs.getInt(end ^ 1);
    }
    int[] ones = new int[targets.length];
    Arrays.fill(ones, 1);
    int[] themselves = new int[weights.length];
    Arrays.setAll(themselves, vertex -> vertex);
    return new Graph(weights, firstArcs, targets, ones).merged(themselves);
  }

  int size() {
    return weights.length;
  }

  int weight(int vertex) {
    return weights[vertex];
  }

  int totalWeight() {
    return totalWeight;
  }

  int firstArc(int vertex) {
    return firstArcs[vertex];
  }

  /** Returns the arc after the last of a vertex. */
  int endArc(int vertex) {
    return firstArcs[vertex + 1];
  }

  int target(int arc) {
    return targets[arc];
  }

  int strength(int arc) {
    return strengths[arc];
  }

  /** Returns this graph with other strengths on its edges. */
  Graph with(Strength strength) {
    int[] changed = new int[strengths.length];
    for (int vertex = 0; vertex < size(); vertex++) {
      for (int arc = firstArc(vertex); arc < endArc(vertex); arc++) {
        changed[arc] = strength.of(vertex, targets[arc], strengths[arc]);
      }
    }
    return new Graph(weights, firstArcs, targets, changed);
  }

  /**
   * Returns the graph of groups of vertices, in which weights and parallel edges add up.
   *
   * @param groups the group of each vertex, counted from 0 without gaps, or {@link #DROPPED}
   */
  Graph merged(int[] groups) {
    int count = Arrays.stream(groups).max().orElse(DROPPED) + 1;
    int[] sums = new int[count];
    int[] starts = new int[count + 1];
    int[] ends = new int[targets.length];
    int[] totals = new int[targets.length];
    // The latest arc to each group, which is the current group's if it is not before its start.
    int[] latest = new int[count];
    Arrays.fill(latest, -1);
    int arcs = 0;
    for (int vertex : sortedBy(groups, count)) {
      int group = groups[vertex];
      sums[group] += weights[vertex];
      for (int arc = firstArc(vertex); arc < endArc(vertex); arc++) {
        int other = groups[targets[arc]];
        if (other != group && other != DROPPED) {
          if (latest[other] < starts[group]) {
            latest[other] = arcs;
            ends[arcs++] = other;
          }
          totals[latest[other]] += strengths[arc];
        }
      }
      starts[group + 1] = arcs;
    }
    return new Graph(sums, starts, Arrays.copyOf(ends, arcs), Arrays.copyOf(totals, arcs));
  }

  /** Returns the vertices that are kept, group after group. */
  private static int[] sortedBy(int[] groups, int count) {
    int[] ends = new int[count + 1];
    for (int group : groups) {
      if (group != DROPPED) {
        ends[group]++;
      }
    }
    accumulate(ends);
    int[] sorted = new int[ends[count]];
    for (int vertex = groups.length - 1; vertex >= 0; vertex--) {
      if (groups[vertex] != DROPPED) {
        sorted[--ends[groups[vertex]]] = vertex;
      }
    }
    return sorted;
  }

  private static void accumulate(int[] counts) {
    for (int index = 1; index < counts.length; index++) {
      counts[index] += counts[index - 1];
    }
  }
}
