package org.dbam.analysis.internal.logic;

import java.util.BitSet;
import java.util.IdentityHashMap;

/** What can be told of formulas and terms without a run. Each is looked at once, on one thread. */
public final class Traits {
  private static final Found NOTHING = new Found(new BitSet(), false);
  private static final Found AHEAD = new Found(new BitSet(), true);

  private final IdentityHashMap<Object, Found> known = new IdentityHashMap<>();

  private record Found(BitSet free, boolean temporal) {
    Found and(Found other) {
      BitSet both = (BitSet) free.clone();
      both.or(other.free);
      return new Found(both, temporal || other.temporal);
    }
  }

  /** Returns the variables that a formula uses and does not bind. Do not change the set. */
  public BitSet free(Formula formula) {
    return of(formula).free();
  }

  /** Returns the variables that a term uses and does not bind. Do not change the set. */
  public BitSet free(Term term) {
    return of(term).free();
  }

  /** Says whether a formula needs more than the state that it is evaluated in. */
  public boolean isTemporal(Formula formula) {
    return of(formula).temporal();
  }

  /** Says whether a term needs a later state. */
  public boolean isTemporal(Term term) {
    return of(term).temporal();
  }

  private Found of(Formula formula) {
    Found found = known.get(formula);
    if (found == null) {
      found = examine(formula);
      known.put(formula, found);
    }
    return found;
  }

  private Found of(Term term) {
    Found found = known.get(term);
    if (found == null) {
      found = examine(term);
      known.put(term, found);
    }
    return found;
  }

  private Found examine(Formula formula) {
    if (formula instanceof Formula.Comparison comparison) {
      return of(comparison.left()).and(of(comparison.right()));
    } else if (formula instanceof Formula.Not not) {
      return of(not.operand());
    } else if (formula instanceof Formula.And and) {
      return of(and.left()).and(of(and.right()));
    } else if (formula instanceof Formula.Or or) {
      return of(or.left()).and(of(or.right()));
    } else if (formula instanceof Formula.Exists exists) {
      return within(exists.selection(), of(exists.body())).and(exists.fresh() ? AHEAD : NOTHING);
    } else if (formula instanceof Formula.Next next) {
      return of(next.operand()).and(AHEAD);
    } else if (formula instanceof Formula.Until until) {
      return of(until.left()).and(of(until.right())).and(AHEAD);
    }
    return formula instanceof Formula.Deadlock ? AHEAD : NOTHING;
  }

  private Found examine(Term term) {
    if (term instanceof Term.Variable variable) {
      BitSet free = new BitSet();
      free.set(variable.number());
      return new Found(free, false);
    } else if (term instanceof Term.Calculation calculation) {
      return of(calculation.left()).and(of(calculation.right()));
    } else if (term instanceof Term.Sum sum) {
      return within(sum.selection(), of(sum.guard()).and(of(sum.summand())));
    }
    return term instanceof Term.Later later ? of(later.operand()).and(AHEAD) : NOTHING;
  }

  private Found within(Selection selection, Found body) {
    BitSet free = (BitSet) body.free().clone();
    selection.bindings().forEach(binding -> free.clear(binding.variable()));
    selection.pins().forEach(pin -> free.or(free(pin.value())));
    return new Found(free, body.temporal());
  }
}
