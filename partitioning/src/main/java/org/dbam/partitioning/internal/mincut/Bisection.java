package org.dbam.partitioning.internal.mincut;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** A graph's vertices on sides 0 and 1, with what it would gain to move each to the other. */
final class Bisection {
  /** Later passes gain little, and a bound keeps the time linear. */
  private static final int PASSES = 8;

  private final Graph graph;
  private final double target;
  private final double slack;
  private final int[] sides;
  private final int[] gains;

  /** The strength of each vertex's edges to the other side. */
  private final int[] crossing;

  private long cut;

  /** The weight of side 0. */
  private int load;

  /** Balance comes first, then the cut, and then balance within what is allowed. */
  record Score(double excess, long cut, double deviation) {
    boolean beats(Score other) {
      if (excess != other.excess) {
        return excess < other.excess;
      }
      return cut != other.cut ? cut < other.cut : deviation < other.deviation;
    }
  }

  /** Starts from given sides, of which side 0 should weigh the target, give or take the slack. */
  Bisection(Graph graph, IntUnaryOperator sideOf, double target, double slack) {
    this.graph = graph;
    this.target = target;
    this.slack = slack;
    sides = new int[graph.size()];
    Arrays.setAll(sides, sideOf);
    gains = new int[sides.length];
    crossing = new int[sides.length];
    for (int vertex = 0; vertex < sides.length; vertex++) {
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        if (sides[graph.target(arc)] == sides[vertex]) {
          gains[vertex] -= graph.strength(arc);
        } else {
          crossing[vertex] += graph.strength(arc);
        }
      }
      gains[vertex] += crossing[vertex];
      if (sides[vertex] == 0) {
        load += graph.weight(vertex);
        cut += crossing[vertex];
      }
    }
  }

  /** Improves this bisection for as long as that is easy, and returns it. */
  Bisection refined() {
    boolean improving = true;
    for (int pass = 0; pass < PASSES && improving; pass++) {
      improving = new Pass(graph, this).improve();
    }
    return this;
  }

  int side(int vertex) {
    return sides[vertex];
  }

  /** Returns by how much the cut falls if a vertex moves. */
  int gain(int vertex) {
    return gains[vertex];
  }

  boolean isOnBoundary(int vertex) {
    return crossing[vertex] > 0;
  }

  boolean isBalanced() {
    return deviation() <= slack;
  }

  int heavierSide() {
    return load > target ? 0 : 1;
  }

  /** Says whether a move would bring the sides nearer, or keep them within a margin of balance. */
  boolean allows(int vertex, double margin) {
    return Math.abs(loadAfter(vertex) - target) <= Math.max(deviation(), slack + margin);
  }

  Score score() {
    return new Score(Math.max(0, deviation() - slack), cut, deviation());
  }

  /** Moves a vertex to the other side. */
  void move(int vertex) {
    load = loadAfter(vertex);
    cut -= gains[vertex];
    sides[vertex] ^= 1;
    crossing[vertex] -= gains[vertex];
    gains[vertex] = -gains[vertex];
    for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
      int neighbour = graph.target(arc);
      int change = sides[neighbour] == sides[vertex] ? -graph.strength(arc) : graph.strength(arc);
      crossing[neighbour] += change;
      gains[neighbour] += 2 * change;
    }
  }

  /** Numbers the vertices of one side from 0, and gives the others {@link Graph#DROPPED}. */
  int[] numbersWithin(int side) {
    int[] numbers = new int[sides.length];
    int count = 0;
    for (int vertex = 0; vertex < sides.length; vertex++) {
      numbers[vertex] = sides[vertex] == side ? count++ : Graph.DROPPED;
    }
    return numbers;
  }

  private double deviation() {
    return Math.abs(load - target);
  }

  private int loadAfter(int vertex) {
    return sides[vertex] == 0 ? load - graph.weight(vertex) : load + graph.weight(vertex);
  }
}
