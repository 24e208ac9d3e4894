package org.dbam.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dbam.core.Action;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.core.Rule;
import org.dbam.oracle.BruteForce;
import org.dbam.oracle.Isomorphism;
import org.dbam.oracle.Steps;
import org.jspecify.annotations.Nullable;

/** Holds a state space to the transitions that the oracle finds by the language's definitions. */
final class Definition {
  private final Model model;
  private final Steps steps;
  private final List<Bigraph> states;

  private record Arc(@Nullable Action action, int target) {}

  private Definition(TransitionSystem system) {
    model = system.model();
    steps = new Steps(model);
    states = IntStream.range(0, system.states()).mapToObj(system::state).toList();
  }

  /** Checks state 0, and the transitions and labels of the first few states. */
  static void check(TransitionSystem system, int sources) {
    Definition definition = new Definition(system);
    assertThat(definition.numberOf(definition.steps.settled(system.model().initial()))).isZero();
    for (int source = 0; source < Math.min(sources, system.expanded()); source++) {
      Bigraph state = system.state(source);
      Map<Arc, Double> weights = definition.weights(state);

      assertThat(system.transitionsFrom(source).stream().map(Definition::arc))
          .containsExactlyInAnyOrderElementsOf(weights.keySet());
      for (Transition transition : system.transitionsFrom(source)) {
        assertThat(transition.weight())
            .isCloseTo(definition.normalised(arc(transition), weights), withinPercentage(1e-6));
      }
      assertThat(system.labels(source))
          .isEqualTo(
              system.model().predicates().stream()
                  .filter(predicate -> BruteForce.holds(predicate.pattern(), state))
                  .toList());
    }
  }

  private static Arc arc(Transition transition) {
    return new Arc(transition.action(), transition.target());
  }

  private Map<Arc, Double> weights(Bigraph state) {
    Map<Arc, Double> weights = new HashMap<>();
    for (Rule rule : steps.enabled(state)) {
      Action action =
          model.actions().stream()
              .filter(candidate -> candidate.rules().contains(rule.name()))
              .findFirst()
              .orElse(null);
      for (List<BruteForce.Match> occurrence : BruteForce.occurrences(rule, state)) {
        for (BruteForce.Match match : occurrence) {
          int target = numberOf(steps.settled(BruteForce.rewrite(rule, match, state)));
          weights.merge(new Arc(action, target), rule.weight() / occurrence.size(), Double::sum);
        }
      }
    }
    return weights;
  }

  private double normalised(Arc arc, Map<Arc, Double> weights) {
    double total =
        weights.keySet().stream()
            .filter(other -> other.action() == arc.action())
            .mapToDouble(weights::get)
            .sum();
    return switch (model.kind()) {
      case BRS -> 1;
      case SBRS -> weights.get(arc);
      case PBRS, NBRS, ABRS -> weights.get(arc) / total;
    };
  }

  private int numberOf(Bigraph state) {
    return IntStream.range(0, states.size())
        .filter(number -> states.get(number).nodes() == state.nodes())
        .filter(number -> Isomorphism.equal(states.get(number), state))
        .findFirst()
        .orElse(-1);
  }
}
