package org.dbam.oracle;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.dbam.core.Bigraph;
import org.dbam.oracle.BruteForce.Match;
import org.jspecify.annotations.Nullable;

/** A bigraph whose nodes may have names, and terms or nothing for arguments. */
final class Pattern {
  /**
   * What is written of a node besides its control.
   *
   * @param arguments by their places, without those that are left open
   */
  record Node(@Nullable String name, SortedMap<Integer, Term> arguments) {}

  private final String text;
  private final Shape shape;
  private final List<Node> nodes;
  private final List<Match> symmetries;

  /** The bigraph must be a valid redex. Its own arguments are disregarded. */
  Pattern(String text, Bigraph bigraph, List<Node> nodes) {
    this.text = text;
    this.nodes = List.copyOf(nodes);
    shape = new Shape(State.withoutArguments(bigraph));
    symmetries = BruteForce.symmetries(shape).stream().filter(this::exchangesOnlyLikes).toList();
  }

  List<Node> nodes() {
    return nodes;
  }

  /**
   * One occurrence, whatever the variables in scope are.
   *
   * @param nodes the state node of each pattern node, in one of its matches
   * @param essence what it is from one state to the next: its identities, and the values it reads
   */
  record Occurrence(List<Integer> nodes, Set<List<Long>> essence) {}

  List<Occurrence> occurrences(State state) {
    List<Occurrence> found = new ArrayList<>();
    Set<List<Integer>> seen = new HashSet<>();
    for (Match match : BruteForce.allMatches(shape, state.shape())) {
      if (hasItsConstants(match, state)
          && !seen.contains(BruteForce.nodesAndEdges(shape, symmetries.get(0), match))) {
        Set<List<Long>> essence = new HashSet<>();
        for (Match symmetry : symmetries) {
          seen.add(BruteForce.nodesAndEdges(shape, symmetry, match));
          essence.add(readings(symmetry, match, state));
        }
        found.add(new Occurrence(match.nodes(), essence));
      }
    }
    return found;
  }

  /**
   * Tells, without listing them all, whether its controls can be laid in more than so many ways.
   */
  boolean isCommon(State state, int ways) {
    int[] count = {0};
    return new MatchSearch(shape, state.shape(), node -> true).until(match -> ++count[0] > ways);
  }

  @Override
  public String toString() {
    return text;
  }

  private boolean hasItsConstants(Match match, State state) {
    for (int node = 0; node < nodes.size(); node++) {
      for (Map.Entry<Integer, Term> argument : nodes.get(node).arguments().entrySet()) {
        if (argument.getValue() instanceof Term.Constant constant
            && constant.value() != state.argument(match.nodes().get(node), argument.getKey())) {
          return false;
        }
      }
    }
    return true;
  }

  private List<Long> readings(Match symmetry, Match match, State state) {
    List<Long> readings = new ArrayList<>();
    for (int node : symmetry.nodes()) {
      int image = match.nodes().get(node);
      readings.add(state.identity(image));
      nodes.get(node).arguments().keySet().forEach(at -> readings.add(state.argument(image, at)));
    }
    return readings;
  }

  private boolean exchangesOnlyLikes(Match symmetry) {
    return IntStream.range(0, nodes.size())
        .allMatch(
            node -> {
              int image = symmetry.nodes().get(node);
              return node == image
                  || (!isToldApart(node) && nodes.get(node).equals(nodes.get(image)));
            });
  }

  private boolean isToldApart(int node) {
    Map<Integer, Term> arguments = nodes.get(node).arguments();
    boolean allConstant =
        arguments.size() == shape.bigraph().control(node).family().parameters()
            && arguments.values().stream().allMatch(Term.Constant.class::isInstance);
    return nodes.get(node).name() != null || !(arguments.isEmpty() || allConstant);
  }
}
