package org.dbam.partitioning.internal.mincut;

import java.util.Arrays;
import java.util.Set;
import java.util.SplittableRandom;
import org.dbam.core.Bigraph;
import org.dbam.core.Family;

/**
 * Splits a state into equal shares with few adjacencies between them, by multilevel recursive
 * bisection: a graph is coarsened until it is small, cut there, and the cut is refined at each
 * level on the way back.
 *
 * <p>It is a heuristic. It takes time near (nodes + ports) × log(members), recurses only to a
 * logarithmic depth, and gives equal states equal answers.
 */
public final class MinCut {
  /** How far a member's load may be from the mean, where the vertices are light enough. */
  private static final double IMBALANCE = 0.03;

  /** A cluster weighs at most one part in so many of its graph, so that halves can be even. */
  private static final int GRAINS = 64;

  /** A level that keeps more than this share of its vertices is not worth making. */
  private static final double STALLED = 0.9;

  /** How many cuts of the coarsest graph are grown, of which the best is kept. */
  private static final int TRIES = 8;

  private final SplittableRandom random = new SplittableRandom(0);

  /** The imbalance that is allowed to each bisection, since those of nested ones compound. */
  private final double tolerance;

  private MinCut(int members) {
    int depth = Integer.SIZE - Integer.numberOfLeadingZeros(members - 1);
    tolerance = StrictMath.pow(1 + IMBALANCE, 1.0 / depth) - 1;
  }

  /** Returns a member for each node. A subject has the same one as its objects. */
  public static int[] spread(Bigraph state, Set<Family> subjects, int members) {
    if (members == 1) {
      return new int[state.nodes()];
    }
    StateGraph seen = new StateGraph(state, subjects, members);
    int[] parts = new MinCut(members).split(seen.graph(), members);
    int[] hosts = new int[state.nodes()];
    Arrays.setAll(hosts, node -> parts[seen.vertex(node)]);
    return hosts;
  }

  /** Returns a part, from 0 to {@code count - 1}, for each vertex. */
  private int[] split(Graph graph, int count) {
    int[] parts = new int[graph.size()];
    if (count == 1 || graph.size() <= 1) {
      return parts;
    }
    int half = count / 2;
    double target = (double) graph.totalWeight() * half / count;
    // Weights are whole numbers, so a target may be out of reach by up to a half.
    Bisection bisection = bisect(graph, target, Math.max(0.5, target * tolerance));
    for (int side = 0; side < 2; side++) {
      int[] numbers = bisection.numbersWithin(side);
      int[] inner = split(graph.merged(numbers), side == 0 ? half : count - half);
      for (int vertex = 0; vertex < parts.length; vertex++) {
        if (numbers[vertex] != Graph.DROPPED) {
          parts[vertex] = side * half + inner[numbers[vertex]];
        }
      }
    }
    return parts;
  }

  private Bisection bisect(Graph graph, double target, double slack) {
    int grain = graph.totalWeight() / GRAINS;
    int[] clusters = Clustering.of(graph, grain, random);
    Graph coarse = graph.merged(clusters);
    if (coarse.size() > STALLED * graph.size() || coarse.size() < 2) {
      return grow(graph, target, slack);
    }
    // To insist on balance among heavy clusters would buy with cuts what finer levels get free.
    double looser = Math.max(slack, (double) coarse.totalWeight() / coarse.size());
    Bisection rough = bisect(coarse, target, looser);
    return new Bisection(graph, vertex -> rough.side(clusters[vertex]), target, slack).refined();
  }

  /** Refining a side of one vertex grows it greedily, until it has its weight. */
  private Bisection grow(Graph graph, double target, double slack) {
    return random
        .ints(TRIES, 0, graph.size())
        .mapToObj(seed -> new Bisection(graph, vertex -> vertex == seed ? 0 : 1, target, slack))
        .map(Bisection::refined)
        .reduce((best, next) -> next.score().beats(best.score()) ? next : best)
        .orElseThrow();
  }
}
