package org.dbam.analysis.internal.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dbam.analysis.internal.explore.Expansion.Branching;
import org.dbam.core.Action;
import org.dbam.core.Model;
import org.dbam.core.Rule;
import org.dbam.reaction.DefectiveModelException;
import org.jspecify.annotations.Nullable;

/** Sums the weights of the matches in one state after another, by action and target. */
final class Tally {
  private final Model.Kind kind;
  private final boolean dropsWeightless;
  private final Map<String, Choice> choicesByRule = new HashMap<>();

  /** The choice of every rule in a model without actions. */
  private final Choice only = new Choice(null);

  /** The choices that have a match, in the order of their first. */
  private final List<Choice> taken = new ArrayList<>();

  Tally(Model model, Purpose purpose) {
    kind = model.kind();
    dropsWeightless = purpose == Purpose.RUNS && kind != Model.Kind.BRS;
    for (Action action : model.actions()) {
      Choice choice = new Choice(action);
      for (String rule : action.rules()) {
        choicesByRule.put(rule, choice);
      }
    }
  }

  void clear() {
    for (Choice choice : taken) {
      choice.clear();
    }
    taken.clear();
  }

  void add(Rule rule, double occurrences, State target) {
    Choice choice = choicesByRule.getOrDefault(rule.name(), only);
    if (choice.count == 0) {
      taken.add(choice);
    }
    choice.add(rule.name(), rule.weight() * occurrences, target);
  }

  /** Returns the choices by name, each with its targets in the order in which they were reached. */
  List<Branching> choices(int state) {
    if (taken.size() > 1) {
      taken.sort(Comparator.comparing(choice -> Objects.requireNonNull(choice.action).name()));
    }
    List<Branching> choices = new ArrayList<>(taken.size());
    for (Choice choice : taken) {
      if (kind != Model.Kind.BRS && (choice.total == 0 || Double.isInfinite(choice.total))) {
        throw new DefectiveModelException(choice.complaint(state));
      }
      if (dropsWeightless) {
        choice.dropWeightless();
      }
      double whole = kind == Model.Kind.SBRS ? 1 : choice.total;
      double[] weights = new double[choice.count];
      for (int index = 0; index < weights.length; index++) {
        weights[index] = kind == Model.Kind.BRS ? 1 : choice.weights[index] / whole;
      }
      choices.add(
          new Branching(choice.action, Arrays.copyOf(choice.targets, choice.count), weights));
    }
    return choices;
  }

  /** The targets of one action, with their weights. */
  private static final class Choice {
    /** Up to so many targets are looked through, and only the rest are looked up. */
    private static final int FEW = 32;

    private final @Nullable Action action;
    private final List<String> rules = new ArrayList<>();
    private final Map<State, Integer> later = new HashMap<>();
    private State[] targets = new State[FEW];
    private double[] weights = new double[FEW];
    private int count;
    private double total;

    Choice(@Nullable Action action) {
      this.action = action;
    }

    void clear() {
      rules.clear();
      later.clear();
      count = 0;
      total = 0;
    }

    void add(String rule, double weight, State target) {
      if (rules.isEmpty() || !rules.get(rules.size() - 1).equals(rule)) {
        rules.add(rule);
      }
      int index = indexOf(target);
      if (index == count) {
        if (count == targets.length) {
          targets = Arrays.copyOf(targets, 2 * count);
          weights = Arrays.copyOf(weights, 2 * count);
        }
        targets[count] = target;
        weights[count++] = 0;
      }
      weights[index] += weight;
      total += weight;
    }

    /** Leaves out the targets of weight 0, once all have been added. */
    void dropWeightless() {
      int kept = 0;
      for (int index = 0; index < count; index++) {
        if (weights[index] > 0) {
          targets[kept] = targets[index];
          weights[kept++] = weights[index];
        }
      }
      count = kept;
    }

    /** Returns the place of a target, which for a new one is the end. */
    private int indexOf(State target) {
      for (int index = 0; index < Math.min(count, FEW); index++) {
        if (targets[index] == target) {
          return index;
        }
      }
      Integer known = count < FEW ? null : later.putIfAbsent(target, count);
      return known == null ? count : known;
    }

    String complaint(int state) {
      return "in state %d, the weights of the rules that can fire%s (%s) add up to %s"
          .formatted(
              state,
              action == null ? "" : " in the action " + action.name(),
              String.join(", ", new LinkedHashSet<>(rules)),
              total == 0 ? "zero, so they give no probabilities" : "infinity");
    }
  }
}
