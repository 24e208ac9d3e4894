package org.dbam.analysis.internal.ltl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.dbam.analysis.internal.logic.Bindings;
import org.dbam.analysis.internal.logic.Formula;
import org.dbam.analysis.internal.logic.Selection;
import org.dbam.core.Value;
import org.dbam.embedding.internal.watch.Motif;
import org.jspecify.annotations.Nullable;

/** Collects the matches by whose existence the observer's state pays a debt, and their values. */
final class Blame {
  /**
   * A node of such a match.
   *
   * @param place where it is on a slate that has been loaded with the state
   */
  record Suspect(@Nullable String name, String control, int place) {}

  private final Observer observer;
  private final Tableau tableau;
  private final List<Suspect> suspects = new ArrayList<>();
  private final Map<String, Value> values = new LinkedHashMap<>();

  /** The variables that have been seen with several values, none of which is to blame alone. */
  private final Set<String> ambiguous = new HashSet<>();

  Blame(Observer observer, Tableau tableau) {
    this.observer = observer;
    this.tableau = tableau;
  }

  List<Suspect> suspects() {
    return suspects;
  }

  Map<String, Value> values() {
    return values;
  }

  /** Notes the values that a debt has brought from earlier states. */
  void recall(Debt debt) {
    for (int index = 0; index < debt.size(); index++) {
      Duty duty = tableau.duty(debt, index);
      for (Selection.Binding binding : duty.carried().bindings()) {
        note(binding.name(), duty.bindings().get(binding.variable()));
      }
    }
  }

  /** Finds out why a debt is paid. */
  void explain(Debt debt) {
    recall(debt);
    for (int index = 0; index < debt.size(); index++) {
      Duty duty = tableau.duty(debt, index);
      if (duty.goal() instanceof Goal.Until until) {
        explain(until, duty.delay(), duty.bindings());
      } else {
        explain(duty.goal(), duty.bindings());
      }
    }
  }

  private void explain(Goal goal, Bindings bindings) {
    if (goal instanceof Goal.Now now) {
      explain(now.formula(), now.wanted(), bindings);
    } else if (goal instanceof Goal.Junction junction) {
      boolean left = isMet(junction.left(), bindings);
      if (left) {
        explain(junction.left(), bindings);
      }
      if (junction.both() || !left) {
        explain(junction.right(), bindings);
      }
    } else if (goal instanceof Goal.Quantified some && !some.every()) {
      witness(
          some.selection(),
          bindings,
          inner -> isMet(some.body(), inner),
          inner -> explain(some.body(), inner));
    } else if (goal instanceof Goal.Next next) {
      // Only a deadlock meets this, and is its own next state.
      explain(next.operand(), bindings);
    } else if (goal instanceof Goal.Until until) {
      explain(until, until.from(), bindings);
    }
  }

  private void explain(Goal.Until until, long delay, Bindings bindings) {
    boolean released = until.release() && delay > 0 && isMet(until.left(), bindings);
    explain(released ? until.left() : until.right(), bindings);
  }

  /** Finds out why a formula about this state has the truth value that it has. */
  private void explain(Formula formula, boolean truth, Bindings bindings) {
    Inspector state = observer.inspector();
    for (Formula ground : state.grounds(formula, truth, bindings)) {
      if (ground instanceof Formula.Exists some) {
        witness(
            some.selection(),
            bindings,
            inner -> state.holds(some.body(), inner),
            inner -> explain(some.body(), true, inner));
      }
    }
  }

  /** Accuses the first match that passes a test, and goes on with its bindings. */
  private void witness(
      Selection selection, Bindings bindings, Predicate<Bindings> test, Consumer<Bindings> then) {
    try (Inspector.Matches matches = observer.inspector().matches(selection, bindings)) {
      while (matches.next()) {
        if (test.test(matches.bindings())) {
          accuse(selection, matches);
          then.accept(matches.bindings());
          return;
        }
      }
    }
  }

  private void accuse(Selection selection, Inspector.Matches match) {
    Motif motif = match.motif();
    @Nullable String[] names = new String[motif.bigraph().nodes()];
    for (Selection.Binding binding : selection.bindings()) {
      Motif.Field field = motif.fields().get(binding.field());
      if (field.argument() == Motif.Field.IDENTITY) {
        names[field.node()] = binding.name();
      } else {
        note(binding.name(), match.bindings().get(binding.variable()));
      }
    }
    for (int node = 0; node < names.length; node++) {
      int place = match.node(node);
      if (names[node] != null || suspects.stream().noneMatch(known -> known.place() == place)) {
        suspects.add(
            new Suspect(names[node], motif.bigraph().control(node).family().name(), place));
      }
    }
  }

  private void note(String variable, Value value) {
    if (!variable.equals(Selection.Binding.UNNAMED)
        && !ambiguous.contains(variable)
        && !values.computeIfAbsent(variable, unused -> value).equals(value)) {
      ambiguous.add(variable);
      values.remove(variable);
    }
  }

  private boolean isMet(Goal goal, Bindings bindings) {
    return tableau.ways(goal, bindings).isMet();
  }
}
