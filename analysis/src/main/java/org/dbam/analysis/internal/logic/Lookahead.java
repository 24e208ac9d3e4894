package org.dbam.analysis.internal.logic;

import java.util.ArrayList;
import java.util.List;
import org.dbam.core.Value;
import org.jspecify.annotations.Nullable;

/**
 * A comparison with {@code next(term)}, which is evaluated over several states. Each state gives
 * the values of the greatest parts that need just that state, and the last one decides.
 */
public final class Lookahead {
  private final Traits traits;

  /** For each state from the first, the parts that it gives. */
  private final List<List<Term>> parts = new ArrayList<>();

  private final Formula.Comparison comparison;

  public Lookahead(Formula.Comparison comparison, Traits traits) {
    this.comparison = comparison;
    this.traits = traits;
    collect(comparison.left(), 0);
    collect(comparison.right(), 0);
  }

  /** Returns the number of states that it needs, the present one included. */
  public int states() {
    return parts.size();
  }

  /** Adds the values that one more state gives to those of the states before it. */
  public List<List<Value>> read(List<List<Value>> earlier, Evaluator state, Bindings bindings) {
    List<Value> values = new ArrayList<>();
    for (Term part : parts.get(earlier.size())) {
      values.add(state.value(part, bindings));
    }
    List<List<Value>> all = new ArrayList<>(earlier);
    all.add(values);
    return all;
  }

  /** Decides the comparison, given the values of all its states. */
  public boolean holds(List<List<Value>> values, Evaluator any) {
    int[] used = new int[values.size()];
    Term left = fill(comparison.left(), 0, values, used);
    Term right = fill(comparison.right(), 0, values, used);
    return any.holds(new Formula.Comparison(comparison.relation(), left, right), Bindings.NONE);
  }

  private void collect(Term term, int state) {
    while (parts.size() <= state) {
      parts.add(new ArrayList<>());
    }
    Term.Calculation open = openCalculation(term);
    if (term instanceof Term.Later later) {
      collect(later.operand(), state + 1);
    } else if (open != null) {
      collect(open.left(), state);
      collect(open.right(), state);
    } else {
      parts.get(state).add(term);
    }
  }

  private Term fill(Term term, int state, List<List<Value>> values, int[] used) {
    if (term instanceof Term.Later later) {
      return fill(later.operand(), state + 1, values, used);
    }
    Term.Calculation open = openCalculation(term);
    if (open == null) {
      return new Term.Constant(values.get(state).get(used[state]++));
    }
    Term left = fill(open.left(), state, values, used);
    return new Term.Calculation(open.operation(), left, fill(open.right(), state, values, used));
  }

  private Term.@Nullable Calculation openCalculation(Term term) {
    return term instanceof Term.Calculation it && traits.isTemporal(it) ? it : null;
  }
}
