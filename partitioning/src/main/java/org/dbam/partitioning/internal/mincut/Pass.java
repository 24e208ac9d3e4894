package org.dbam.partitioning.internal.mincut;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * One pass of Fiduccia and Mattheyses's refinement. It moves the vertex of greatest gain again and
 * again, each at most once and even at a loss, and then goes back to the best bisection that it
 * met.
 */
final class Pass {
  /** How many moves in a row may fail to improve on the best. */
  private static final int PATIENCE = 400;

  /** How many vertices of mean weight a pass may stray from balance, which lets sides swap some. */
  private static final int STRAY = 2;

  private static final int NONE = -1;

  private final Graph graph;
  private final Bisection bisection;
  private final double margin;
  private final List<GainQueue> queues = List.of(new GainQueue(), new GainQueue());
  private final BitSet moved = new BitSet();
  private int unseen;

  Pass(Graph graph, Bisection bisection) {
    this.graph = graph;
    this.bisection = bisection;
    margin = bisection.score().excess() + (double) STRAY * graph.totalWeight() / graph.size();
  }

  /** Makes the pass, and says whether the bisection is better for it. */
  boolean improve() {
    boolean balanced = bisection.isBalanced();
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      // A vertex without edges mends the balance for nothing.
      if (bisection.isOnBoundary(vertex) || (!balanced && bisection.gain(vertex) == 0)) {
        offer(vertex);
      }
    }
    Bisection.Score start = bisection.score();
    Bisection.Score best = start;
    IntArrayList sinceBest = new IntArrayList();
    for (int vertex = next(); vertex != NONE && sinceBest.size() < PATIENCE; vertex = next()) {
      move(vertex);
      sinceBest.add(vertex);
      if (bisection.score().beats(best)) {
        best = bisection.score();
        sinceBest.clear();
      }
    }
    sinceBest.forEach(bisection::move);
    return best.beats(start);
  }

  private void move(int vertex) {
    bisection.move(vertex);
    moved.set(vertex);
    for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
      offer(graph.target(arc));
    }
  }

  private void offer(int vertex) {
    if (!moved.get(vertex)) {
      queues.get(bisection.side(vertex)).add(vertex, bisection.gain(vertex));
    }
  }

  private int next() {
    int heavier = bisection.heavierSide();
    int shed = first(queues.get(heavier));
    if (shed == NONE && !bisection.isBalanced()) {
      shed = fromInterior(heavier);
    }
    int taken = bisection.isBalanced() ? first(queues.get(1 - heavier)) : NONE;
    if (shed == NONE || taken == NONE) {
      return shed == NONE ? taken : shed;
    }
    return bisection.gain(taken) > bisection.gain(shed) ? taken : shed;
  }

  /** Finds a vertex to open a new boundary at, when a side is too heavy and has none left. */
  private int fromInterior(int side) {
    for (; unseen < graph.size(); unseen++) {
      if (bisection.side(unseen) == side && canMove(unseen)) {
        return unseen;
      }
    }
    return NONE;
  }

  private boolean canMove(int vertex) {
    return !moved.get(vertex) && bisection.allows(vertex, margin);
  }

  /** Returns the best vertex of a queue that can move, and drops the entries before it. */
  private int first(GainQueue queue) {
    for (; !queue.isEmpty(); queue.removeFirst()) {
      int vertex = queue.firstVertex();
      if (queue.firstGain() == bisection.gain(vertex) && canMove(vertex)) {
        return vertex;
      }
    }
    return NONE;
  }
}
