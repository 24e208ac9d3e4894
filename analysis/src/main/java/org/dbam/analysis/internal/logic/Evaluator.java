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
  protected abstract boolean exists(Formula.Exists exists, Bindings bindings);

  protected abstract Value sum(Term.Sum sum, Bindings bindings);

  public final boolean holds(Formula formula, Bindings bindings) {
    if (formula instanceof Formula.Not not) {
      return !holds(not.operand(), bindings);
    } else if (formula instanceof Formula.Exists exists) {
      return exists(exists, bindings);
    } else if (formula instanceof Formula.And and) {
      return holds(and.left(), bindings) && holds(and.right(), bindings);
    } else if (formula instanceof Formula.Or or) {
      return holds(or.left(), bindings) || holds(or.right(), bindings);
    } else if (formula instanceof Formula.Comparison it) {
      return Logic.isTrue(
          Arithmetic.apply(it.relation(), value(it.left(), bindings), value(it.right(), bindings)));
    }
    return ((Formula.Truth) formula).value();
  }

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
