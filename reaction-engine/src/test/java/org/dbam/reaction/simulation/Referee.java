package org.dbam.reaction.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.core.PriorityClass;
import org.dbam.core.Rule;
import org.dbam.oracle.BruteForce;

/** Says whose turn it is among the classes of a model, by the oracle alone. */
final class Referee {
  private final Model model;
  private PriorityClass running;

  Referee(Model model) {
    this.model = model;
  }

  /** Returns the instances of a listed rule that have a match. */
  static Stream<Rule> enabled(Rule listed, Bigraph state) {
    return BruteForce.instances(listed, state).stream()
        .filter(rule -> !BruteForce.matches(rule, state).isEmpty());
  }

  /** Returns the class that fires next, or null in a deadlock. */
  PriorityClass turn(Bigraph state) {
    return Stream.concat(Stream.ofNullable(running), model.classes().stream())
        .filter(rules -> !enabled(rules, state).isEmpty())
        .findFirst()
        .orElse(null);
  }

  void assertMayFire(Rule rule, Bigraph state) {
    PriorityClass turn = turn(state);
    List<Rule> enabled = enabled(turn, state);
    assertThat(enabled).contains(rule);
    if (turn.instantaneous()) {
      assertThat(rule.name()).isEqualTo(enabled.get(0).name());
    }
    running = turn.instantaneous() ? turn : null;
  }

  /** Learns of an update, after which the classes begin again from the highest. */
  void sawUpdate() {
    running = null;
  }

  /** Takes a step on trust. */
  void saw(Rule rule) {
    running =
        model.classes().stream()
            .filter(PriorityClass::instantaneous)
            .filter(rules -> rules.rules().stream().anyMatch(r -> r.name().equals(rule.name())))
            .findFirst()
            .orElse(null);
  }

  private static List<Rule> enabled(PriorityClass rules, Bigraph state) {
    return rules.rules().stream().flatMap(listed -> enabled(listed, state)).toList();
  }
}
