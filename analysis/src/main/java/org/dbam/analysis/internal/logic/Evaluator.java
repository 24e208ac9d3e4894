package org.dbam.analysis.internal.logic;

import java.util.ArrayList;
import java.util.List;
import org.dbam.core.Value;
import org.dbam.rules.internal.eval.Arithmetic;
import org.dbam.rules.internal.eval.Logic;

/**
 * Evaluates formulas and terms that are not {@linkplain Traits#isTemporal temporal}, in one state.
 * A subclass says what the matches are. A fault in arithmetic is a {@link
 * org.dbam.rules.internal.SourceError}.
 */
public abstract class Evaluator {
  /** Says whether some match makes the body true. */
  protected abstract boolean exists(Formula.Exists exists, Bindings bindings);

  /** Adds up the summand over the occurrences that pass the guard. */
  protected abstract Value sum(Term.Sum sum, Bindings bindings);

  /** Says whether a formula is true. */
  public final boolean holds(Formula formula, Bindings bindings) {
    if (formula instanceof Formula.Not not) {
      return !holds(not.operand(), bindings);
    } else if (formula instanceof Formula.Exists exists) {
      return exists(exists, bindings);
    } else if (formula instanceof Formula.Junction it) {
      boolean left = holds(it.left(), bindings);
      return left == it.both() ? holds(it.right(), bindings) : left;
    } else if (formula instanceof Formula.Comparison it) {
      return Logic.isTrue(
          Arithmetic.apply(it.relation(), value(it.left(), bindings), value(it.right(), bindings)));
    }
    return ((Formula.Truth) formula).value();
  }

  /** Returns the value of a term. */
  public final Value value(Term term, Bindings bindings) {
    if (term instanceof Term.Constant constant) {
      return constant.value();
    } else if (term instanceof Term.Sum sum) {
      return sum(sum, bindings);
    } else if (term instanceof Term.Calculation it) {
      Value left = value(it.left(), bindings);
      return Arithmetic.apply(
          it.operation(),
          left,
          it.operation().operator().isUnary() ? left : value(it.right(), bindings));
    }
    return bindings.get(((Term.Variable) term).number());
  }

  /**
   * Returns the grounds of the truth value that a formula is known to have: the comparisons that
   * decide it, and the quantifiers that do so by having a witness.
   */
  public final List<Formula> grounds(Formula formula, boolean truth, Bindings bindings) {
    List<Formula> grounds = new ArrayList<>();
    addGrounds(formula, truth, bindings, grounds);
    return grounds;
  }

  private void addGrounds(
      Formula formula, boolean truth, Bindings bindings, List<Formula> grounds) {
    if (formula instanceof Formula.Not not) {
      addGrounds(not.operand(), !truth, bindings, grounds);
    } else if (formula instanceof Formula.Junction junction) {
      boolean needsBoth = junction.both() == truth;
      boolean leftCounts = needsBoth || holds(junction.left(), bindings) == truth;
      if (leftCounts) {
        addGrounds(junction.left(), truth, bindings, grounds);
      }
      if (needsBoth || !leftCounts) {
        addGrounds(junction.right(), truth, bindings, grounds);
      }
    } else if (formula instanceof Formula.Comparison
        || (truth && formula instanceof Formula.Exists)) {
      grounds.add(formula);
    }
  }

  /** Returns the {@linkplain #key keys} that the pinned fields of a selection must have. */
  public final List<Value> keys(Selection selection, Bindings bindings) {
    if (selection.pins().isEmpty()) {
      return List.of();
    }
    List<Value> keys = new ArrayList<>(selection.pins().size());
    for (Selection.Pin pin : selection.pins()) {
      keys.add(key(value(pin.value(), bindings)));
    }
    return keys;
  }

  /** Returns one value for all that compare as equal, such as 2 and 2.0. */
  public static Value key(Value value) {
    return value instanceof Value.Real real && (double) (long) real.value() == real.value()
        ? new Value.Int((long) real.value())
        : value;
  }
}
