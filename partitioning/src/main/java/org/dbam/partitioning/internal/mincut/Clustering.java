package org.dbam.partitioning.internal.mincut;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * One round of coarsening. Each vertex that is still alone joins the cluster to which it is most
 * strongly tied for its weight. A matching would do for meshes, but takes one leaf of a star in a
 * round.
 */
final class Clustering {
  private static final int NONE = -1;

  private final Graph graph;
  private final int limit;

  /** The vertex that stands for each one's cluster, or {@link #NONE} until it has one. */
  private final int[] leaders;

  /** The weight of the cluster that each vertex leads, or would lead. */
  private final int[] weights;

  /** For each leader and then for none, the cluster of those that found no room with it. */
  private final int[] overflows;

  /** How strongly the vertex in hand is tied to each leader in {@link #near}, and otherwise 0. */
  private final int[] ties;

  private final IntArrayList near = new IntArrayList();

  private Clustering(Graph graph, int limit) {
    this.graph = graph;
    this.limit = limit;
    leaders = nones(graph.size());
    overflows = nones(graph.size() + 1);
    ties = new int[graph.size()];
    weights = new int[graph.size()];
    Arrays.setAll(weights, graph::weight);
  }

  /** Returns a cluster for each vertex. One that weighs more than the limit is a single vertex. */
  static int[] of(Graph graph, int limit, SplittableRandom random) {
    Clustering clustering = new Clustering(graph, limit);
    for (int vertex : shuffled(graph.size(), random)) {
      if (clustering.leaders[vertex] == NONE) {
        clustering.place(vertex);
      }
    }
    return clustering.numbered();
  }

  private void place(int vertex) {
    measureTies(vertex);
    int best = NONE;
    double bestRating = 0;
    int favourite = graph.size();
    int strongest = 0;
    for (int index = 0; index < near.size(); index++) {
      int leader = near.getInt(index);
      double rating = ties[leader] / (1.0 + weights[leader] + weights[vertex]);
      if (rating > bestRating && fits(vertex, leader)) {
        best = leader;
        bestRating = rating;
      }
      if (ties[leader] > strongest) {
        favourite = leader;
        strongest = ties[leader];
      }
      ties[leader] = 0;
    }
    join(vertex, best == NONE ? overflow(vertex, favourite) : best);
  }

  private void measureTies(int vertex) {
    near.clear();
    for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
      int neighbour = graph.target(arc);
      int leader = leaders[neighbour] == NONE ? neighbour : leaders[neighbour];
      if (ties[leader] == 0) {
        near.add(leader);
      }
      ties[leader] += graph.strength(arc);
    }
  }

  /** Groups the leaves of a full hub, and vertices with no edge, or the graph would not shrink. */
  private int overflow(int vertex, int favourite) {
    if (overflows[favourite] == NONE || !fits(vertex, overflows[favourite])) {
      overflows[favourite] = vertex;
    }
    return overflows[favourite];
  }

  private boolean fits(int vertex, int leader) {
    return weights[leader] + weights[vertex] <= limit;
  }

  private void join(int vertex, int leader) {
    leaders[vertex] = leader;
    leaders[leader] = leader;
    if (leader != vertex) {
      weights[leader] += weights[vertex];
    }
  }

  private int[] numbered() {
    int[] numbers = nones(leaders.length);
    int[] clusters = new int[leaders.length];
    int count = 0;
    for (int vertex = 0; vertex < leaders.length; vertex++) {
      if (numbers[leaders[vertex]] == NONE) {
        numbers[leaders[vertex]] = count++;
      }
      clusters[vertex] = numbers[leaders[vertex]];
    }
    return clusters;
  }

  private static int[] shuffled(int size, SplittableRandom random) {
    int[] order = new int[size];
    for (int next = 0; next < size; next++) {
      int place = random.nextInt(next + 1);
      order[next] = order[place];
      order[place] = next;
    }
    return order;
  }

  private static int[] nones(int size) {
    int[] array = new int[size];
    Arrays.fill(array, NONE);
    return array;
  }
}
