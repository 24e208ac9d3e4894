package org.dbam.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.core.PriorityClass;
import org.dbam.core.Rule;

/** The steps of a model by brute force, with its priorities and its instantaneous classes. */
public final class Steps {
  private final Model model;

  /** Takes a model whose instantaneous classes end in one state, whichever match goes first. */
  public Steps(Model model) {
    this.model = model;
  }

  /** Returns the instances of the first class that has a match, or none in a deadlock. */
  public List<Rule> enabled(Bigraph state) {
    return firstEnabled(state).map(rules -> instances(rules, state)).orElse(List.of());
  }

  /** Returns the state after all instantaneous reactions. */
  public Bigraph settled(Bigraph start) {
    if (model.classes().stream().noneMatch(PriorityClass::instantaneous)) {
      return start;
    }
    Optional<PriorityClass> urgent = firstEnabled(start).filter(PriorityClass::instantaneous);
    if (urgent.isEmpty()) {
      return start;
    }
    Bigraph state = start;
    for (var next = step(urgent.get(), state); next.isPresent(); next = step(urgent.get(), state)) {
      state = next.get();
    }
    return settled(state);
  }

  /** Returns, for each match that may fire in a settled state, a way to get the next one. */
  public List<Supplier<Bigraph>> from(Bigraph state) {
    List<Supplier<Bigraph>> steps = new ArrayList<>();
    for (Rule rule : enabled(state)) {
      for (BruteForce.Match match : BruteForce.matches(rule, state)) {
        steps.add(() -> settled(BruteForce.rewrite(rule, match, state)));
      }
    }
    return steps;
  }

  private Optional<PriorityClass> firstEnabled(Bigraph state) {
    return model.classes().stream()
        .filter(rules -> instances(rules, state).stream().anyMatch(rule -> canFire(rule, state)))
        .findFirst();
  }

  /** Lists no matches where it need not, since a state that has grown may have millions. */
  private static boolean canFire(Rule rule, Bigraph state) {
    return BruteForce.holds(rule.redex(), state)
        && (rule.conditions().isEmpty() || !BruteForce.matches(rule, state).isEmpty());
  }

  private static Optional<Bigraph> step(PriorityClass rules, Bigraph state) {
    return instances(rules, state).stream()
        .flatMap(
            r -> BruteForce.matches(r, state).stream().map(m -> BruteForce.rewrite(r, m, state)))
        .findFirst();
  }

  private static List<Rule> instances(PriorityClass rules, Bigraph state) {
    return rules.rules().stream().flatMap(r -> BruteForce.instances(r, state).stream()).toList();
  }
}
