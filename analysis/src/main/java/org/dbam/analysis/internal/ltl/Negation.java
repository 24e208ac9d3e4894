package org.dbam.analysis.internal.ltl;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.dbam.analysis.internal.logic.Formula;
import org.dbam.analysis.internal.logic.Lookahead;
import org.dbam.analysis.internal.logic.Selection;
import org.dbam.analysis.internal.logic.Specification;
import org.dbam.analysis.internal.logic.Traits;
import org.dbam.analysis.internal.logic.Window;

/** Turns a property that has passed {@link Decidability} into the goal of violating it. */
final class Negation {
  /** No search counts this far, so a larger bound may as well be this one. */
  private static final long FARTHEST = 1L << 62;

  private final Traits traits;

  /** The variables that are in scope. */
  private final List<Selection.Binding> scope = new ArrayList<>();

  private Negation(Traits traits) {
    this.traits = traits;
  }

  static Goal of(Specification.Property property, Traits traits) {
    return new Negation(traits).goal(property.formula(), false);
  }

  private Goal goal(Formula formula, boolean wanted) {
    if (!traits.isTemporal(formula)) {
      return new Goal.Now(formula, wanted, traits.free(formula).isEmpty());
    } else if (formula instanceof Formula.Not not) {
      return goal(not.operand(), !wanted);
    } else if (formula instanceof Formula.Junction it) {
      return new Goal.Junction(
          it.both() == wanted, goal(it.left(), wanted), goal(it.right(), wanted));
    } else if (formula instanceof Formula.Exists exists) {
      return quantified(exists, wanted);
    } else if (formula instanceof Formula.Comparison comparison) {
      return new Goal.Step(new Lookahead(comparison, traits), wanted, carried(formula));
    } else if (formula instanceof Formula.Next next) {
      return next(next, wanted);
    } else if (formula instanceof Formula.Until until) {
      return until(until, wanted);
    }
    return new Goal.Stuck(wanted);
  }

  private Goal quantified(Formula.Exists exists, boolean wanted) {
    int outer = scope.size();
    scope.addAll(exists.selection().bindings());
    Goal body = goal(exists.body(), wanted);
    scope.subList(outer, scope.size()).clear();
    return new Goal.Quantified(!wanted, exists.selection(), body);
  }

  /** A step takes one unit. A window that misses it is false when a monitor would see that. */
  private Goal next(Formula.Next next, boolean wanted) {
    Formula operand = next.window().contains(1) ? next.operand() : new Formula.Truth(false);
    Goal then = goal(operand, wanted);
    return next.window().to() < 1 ? then : new Goal.Next(then, carried(operand));
  }

  private Goal until(Formula.Until until, boolean wanted) {
    Window window = until.window();
    return new Goal.Until(
        !wanted,
        Math.min((long) window.from(), FARTHEST),
        window.ends() ? Math.min((long) window.to(), FARTHEST) : Goal.Until.ENDLESS,
        goal(until.left(), wanted),
        goal(until.right(), wanted),
        carried(until));
  }

  private Goal.Carried carried(Formula formula) {
    BitSet free = traits.free(formula);
    return new Goal.Carried(
        free, scope.stream().filter(binding -> free.get(binding.variable())).toList());
  }
}
