package org.dbam.analysis.internal.monitor;

import org.dbam.analysis.internal.logic.Formula;
import org.dbam.analysis.internal.logic.Lookahead;
import org.dbam.analysis.internal.logic.Selection;
import org.dbam.analysis.internal.logic.Term;
import org.dbam.analysis.internal.logic.Traits;
import org.dbam.analysis.internal.logic.Window;
import org.dbam.analysis.internal.query.Question;
import org.dbam.analysis.internal.query.Situation;

/** Turns formulas into the goals of one run. */
final class Compiler {
  private final Situation situation;
  private final Traits traits;

  /**
   * The temporal operators around a formula.
   *
   * @param underAlways whether the nearest is a negated {@code until} with no end
   * @param onlyAlways whether each is an {@code always}
   */
  private record Context(boolean underAlways, boolean onlyAlways) {}

  Compiler(Situation situation, Traits traits) {
    this.situation = situation;
    this.traits = traits;
  }

  Goal compile(Formula property) {
    return compile(property, false, new Context(false, true));
  }

  private Goal compile(Formula formula, boolean negated, Context context) {
    if (formula instanceof Formula.Truth truth) {
      return new Goal.Constant(truth.value() != negated);
    } else if (!traits.isTemporal(formula)) {
      Formula signed = negated ? Formula.not(formula) : formula;
      return new Goal.Present(signed, new Question(situation, signed, traits.free(formula)));
    } else if (formula instanceof Formula.Not not) {
      return compile(not.operand(), !negated, context);
    } else if (formula instanceof Formula.Junction it) {
      return new Goal.Pair(
          it.both() != negated,
          compile(it.left(), negated, context),
          compile(it.right(), negated, context));
    } else if (formula instanceof Formula.Exists it) {
      return new Goal.Quantifier(
          negated, it.selection(), it.fresh(), false, compile(it.body(), negated, context));
    } else if (formula instanceof Formula.Comparison it) {
      return new Goal.Step(
          new Lookahead(it, traits), negated, context.underAlways(), traits.free(it));
    } else if (formula instanceof Formula.Next it) {
      Goal operand = compile(it.operand(), negated, new Context(false, false));
      return new Goal.Next(it.window(), negated, operand, traits.free(it));
    }
    return formula instanceof Formula.Until until
        ? compile(until, negated, context)
        : new Goal.Deadlock(negated);
  }

  private Goal compile(Formula.Until until, boolean negated, Context context) {
    Window window = until.window();
    boolean always = negated && until.left().equals(Formula.TRUE);
    Context inner = new Context(negated && !window.ends(), context.onlyAlways() && always);
    Goal left = compile(until.left(), negated, inner);
    Goal right = compile(until.right(), negated, inner);
    // Under "always", the first of two like deadlines is the one that counts.
    boolean steady = window.from() == 0 && (!window.ends() || (!negated && context.onlyAlways()));
    if (always
        && window.equals(Window.UNBOUNDED)
        && right instanceof Goal.Quantifier each
        && each.every()
        && !each.fresh()
        && isFixed(each.selection())) {
      // So that a change costs the match that it concerns, and not all of them.
      Goal present = new Goal.Quantifier(true, each.selection(), false, true, each.body());
      Goal coming = new Goal.Quantifier(true, each.selection(), true, true, each.body());
      return new Goal.Pair(
          true, present, new Goal.Until(window, true, left, coming, true, traits.free(until)));
    }
    return new Goal.Until(window, negated, left, right, steady, traits.free(until));
  }

  /** Says whether a match that is selected stays so for as long as it lasts. */
  private static boolean isFixed(Selection selection) {
    return selection.pins().stream()
        .map(Selection.Pin::value)
        .allMatch(value -> value instanceof Term.Constant || value instanceof Term.Variable);
  }
}
