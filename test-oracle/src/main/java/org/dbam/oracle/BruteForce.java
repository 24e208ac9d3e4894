package org.dbam.oracle;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dbam.core.Bigraph;
import org.dbam.core.Condition;
import org.dbam.core.Control;
import org.dbam.core.Rule;

/**
 * Matching, counting and rewriting, straight from the language's definitions.
 *
 * <p>Every call starts from nothing and tries every node for each top node of a pattern. That suits
 * states of up to a few hundred nodes.
 */
public final class BruteForce {
  private BruteForce() {}

  /**
   * Where a pattern lies in a state.
   *
   * @param nodes the state node of each pattern node
   * @param links the state link of each pattern link
   */
  public record Match(List<Integer> nodes, List<Integer> links) {
    public Match {
      nodes = List.copyOf(nodes);
      links = List.copyOf(links);
    }
  }

  /**
   * Returns the instances of an open rule in which each open node has a control of the state, or
   * else the rule itself. No other instance can match there, though some of these may not either.
   */
  public static List<Rule> instances(Rule rule, Bigraph state) {
    if (!rule.isOpen()) {
      return List.of(rule);
    }
    List<List<Control>> choices = List.of(List.of());
    for (int node = 0; node < rule.redex().nodes(); node++) {
      Control written = rule.redex().control(node);
      List<Control> options = rule.isOpenAt(node) ? relatives(written, state) : List.of(written);
      choices =
          choices.stream()
              .flatMap(chosen -> options.stream().map(next -> append(chosen, next)))
              .toList();
    }
    return choices.stream().map(rule::bind).filter(Objects::nonNull).toList();
  }

  private static List<Control> relatives(Control control, Bigraph state) {
    return IntStream.range(0, state.nodes())
        .mapToObj(state::control)
        .filter(other -> other.family().equals(control.family()))
        .distinct()
        .toList();
  }

  private static List<Control> append(List<Control> controls, Control last) {
    return Stream.concat(controls.stream(), Stream.of(last)).toList();
  }

  /** Returns the distinct matches of the rule's redex at which all its conditions hold. */
  public static List<Match> matches(Rule rule, Bigraph state) {
    if (rule.isOpen()) {
      throw new IllegalArgumentException(rule + " is open, so only its instances have matches");
    }
    Shape redex = new Shape(rule.redex());
    Shape host = new Shape(state);
    List<Match> matches = new ArrayList<>(allMatches(redex, host));
    for (Condition condition : rule.conditions()) {
      Shape pattern = new Shape(condition.pattern());
      matches.removeIf(
          match -> {
            Decomposition parts = new Decomposition(state, match);
            IntPredicate searched =
                switch (condition.scope()) {
                  case PARAM -> parts::inParameter;
                  case CTX -> parts::inContext;
                };
            return hasMatch(pattern, host, searched) == condition.negated();
          });
    }
    return List.copyOf(matches);
  }

  /**
   * Returns the {@link #matches}, grouped into occurrences. Two matches are one occurrence when
   * their maps of nodes and closed edges are equal up to a symmetry of the redex.
   */
  public static List<List<Match>> occurrences(Rule rule, Bigraph state) {
    Shape redex = new Shape(rule.redex());
    List<Match> symmetries = symmetries(redex);
    Map<Set<List<Integer>>, List<Match>> byOrbit = new LinkedHashMap<>();
    for (Match match : matches(rule, state)) {
      Set<List<Integer>> orbit = new HashSet<>();
      for (Match symmetry : symmetries) {
        orbit.add(nodesAndEdges(redex, symmetry, match));
      }
      byOrbit.computeIfAbsent(orbit, key -> new ArrayList<>()).add(match);
    }
    return byOrbit.values().stream().map(List::copyOf).toList();
  }

  /** Tells whether a predicate labels the state. The pattern need not be a valid redex. */
  public static boolean holds(Bigraph pattern, Bigraph state) {
    return hasMatch(new Shape(pattern), new Shape(state), node -> true);
  }

  /**
   * Returns the state after the rule has fired at one of its {@link #matches}. Nodes and links are
   * numbered afresh, so compare results with {@link Isomorphism}.
   */
  public static Bigraph rewrite(Rule rule, Match match, Bigraph state) {
    return new Rewriting(rule, match, state).result();
  }

  static Set<Match> allMatches(Shape pattern, Shape host) {
    Set<Match> found = new LinkedHashSet<>();
    new MatchSearch(pattern, host, node -> true)
        .until(
            match -> {
              found.add(match);
              return false;
            });
    return found;
  }

  private static boolean hasMatch(Shape pattern, Shape host, IntPredicate searched) {
    return new MatchSearch(pattern, host, searched).until(match -> true);
  }

  /**
   * A match of a redex in itself uses every node. As no region of a redex is empty and no link is
   * idle, it permutes those too, so only the sites are left to check.
   */
  static List<Match> symmetries(Shape redex) {
    return allMatches(redex, redex).stream()
        .filter(
            match ->
                IntStream.range(0, redex.bigraph().nodes())
                    .allMatch(n -> redex.hasSite(n) == redex.hasSite(match.nodes().get(n))))
        .toList();
  }

  /** Where the nodes and then the closed edges go under the symmetry followed by the match. */
  static List<Integer> nodesAndEdges(Shape redex, Match symmetry, Match match) {
    List<Integer> images = new ArrayList<>();
    for (int node : symmetry.nodes()) {
      images.add(match.nodes().get(node));
    }
    for (int link : symmetry.links()) {
      if (redex.isClosed(link)) {
        images.add(match.links().get(link));
      }
    }
    return images;
  }
}
