package org.dbam.analysis.internal.rewrite;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dbam.analysis.internal.match.Layings;
import org.dbam.analysis.internal.match.Twins;
import org.dbam.core.Rule;
import org.dbam.core.internal.store.Labels;
import org.dbam.embedding.internal.guest.Pattern;
import org.dbam.embedding.internal.guest.Shape;
import org.jspecify.annotations.Nullable;

/**
 * The matches of one occurrence that can differ in their results.
 *
 * <p>The matches of an occurrence differ by the symmetries of the redex. Those that differ by a
 * symmetry of the whole rule have one result, so one from each coset stands for the rest, and all
 * cosets weigh the same. Twelve like siblings have 1 coset if the reactum treats them alike, 12 if
 * it picks one, and their factorial only if it tells them all apart.
 */
final class Variants {
  private final Pattern pattern;
  private final Rule rule;
  private final Labels labels;
  private final Layings layings;
  private final List<int[]> unmoved;
  private final List<int[]> generators = new ArrayList<>();
  private @Nullable List<int[]> cosets;

  Variants(Pattern pattern, Rule rule, Labels labels) {
    this.pattern = pattern;
    this.rule = rule;
    this.labels = labels;
    Shape shape = pattern.shape();
    int[] roles =
        hasParallelNames(shape)
            ? roles(shape, new RuleGraph(rule, labels))
            : new int[shape.links()];
    layings = new Layings(shape, roles);
    unmoved = List.of(identity(shape.nodes()));
    for (int level = 0; level < shape.nodes(); level++) {
      generators.addAll(pattern.symmetry().level(level));
    }
  }

  /** Says whether another rule of the same pattern could have other variants. */
  boolean dependOnReactum() {
    return !generators.isEmpty() || hasParallelNames(pattern.shape());
  }

  /** Returns what lays the links, taking parallel names as one where the reactum does too. */
  Layings layings() {
    return layings;
  }

  /**
   * Returns symmetries of the redex that each stand for an equal part of an occurrence. If they all
   * just exchange twins of the state, the reactum makes no difference.
   *
   * @param checkpoint is run now and then, and may end the work by throwing
   */
  List<int[]> permutations(int[] nodes, Twins twins, Runnable checkpoint) {
    for (int index = 0; index < generators.size(); index++) {
      if (!twins.areExchanged(nodes, generators.get(index))) {
        if (cosets == null) {
          cosets = findCosets(checkpoint);
        }
        return cosets;
      }
    }
    return unmoved;
  }

  /**
   * Goes up the chain of stabilisers. Renaming the images of two equivalent maps in the same way
   * leaves them equivalent, so duplicates can be dropped at each level.
   */
  private List<int[]> findCosets(Runnable checkpoint) {
    RuleGraph graph = new RuleGraph(rule, labels);
    List<int[]> found = new ArrayList<>(unmoved);
    Set<IntList> seen = new HashSet<>(Set.of(graph.sendNodes(found.get(0)).certificate()));
    for (int level = pattern.shape().nodes() - 1; level >= 0; level--) {
      for (int[] below : List.copyOf(found)) {
        checkpoint.run();
        for (int[] step : pattern.symmetry().level(level)) {
          int[] composed = Arrays.stream(below).map(node -> step[node]).toArray();
          if (seen.add(graph.sendNodes(composed).certificate())) {
            found.add(composed);
          }
        }
      }
    }
    return found;
  }

  /** Gives parallel names one role if exchanging them, and nothing else, keeps the rule. */
  private static int[] roles(Shape shape, RuleGraph graph) {
    int[] roles = new int[shape.links()];
    IntList unchanged =
        graph.sendNodes(identity(shape.nodes())).sendLinks(identity(roles.length)).certificate();
    for (int link = 0; link < roles.length; link++) {
      roles[link] = shape.isClosed(link) ? -1 : link;
      for (int other = 0; other < link && roles[link] == link; other++) {
        if (roles[other] == other && shape.areParallel(link, other)) {
          int[] exchange = identity(roles.length);
          exchange[link] = other;
          exchange[other] = link;
          roles[link] = graph.sendLinks(exchange).certificate().equals(unchanged) ? other : link;
        }
      }
    }
    return roles;
  }

  private static boolean hasParallelNames(Shape shape) {
    for (int link = 0; link < shape.links(); link++) {
      for (int other = 0; other < link; other++) {
        if (!shape.isClosed(link) && shape.areParallel(link, other)) {
          return true;
        }
      }
    }
    return false;
  }

  private static int[] identity(int size) {
    int[] identity = new int[size];
    for (int index = 0; index < size; index++) {
      identity[index] = index;
    }
    return identity;
  }
}
