package org.dbam.analysis.internal.ltl;

import java.util.BitSet;
import java.util.List;
import org.dbam.analysis.internal.logic.Formula;
import org.dbam.analysis.internal.logic.Lookahead;
import org.dbam.analysis.internal.logic.Selection;

/**
 * What a run has to do from some state on, in order to violate a property: a formula with its
 * negations pushed inward, and with time counted in reactions.
 */
sealed interface Goal {
  /** A formula about just this state has a truth value. */
  record Now(Formula formula, boolean wanted, boolean closed) implements Goal {}

  /** The state is a deadlock, or is not. */
  record Stuck(boolean wanted) implements Goal {}

  /** Both operands are met, or either. The right is looked at only if the left does not decide. */
  record Junction(boolean both, Goal left, Goal right) implements Goal {}

  /** The body is met for every match, or for some. */
  record Quantified(boolean every, Selection selection, Goal body) implements Goal {}

  /** A comparison with {@code next(term)} has a truth value. */
  record Step(Lookahead lookahead, boolean wanted, Carried carried) implements Goal {}

  /** The operand is met in the next state. */
  record Next(Goal operand, Carried carried) implements Goal {}

  /**
   * The right operand is met at some step of a window, and the left at all steps before. The dual
   * is a <em>release</em>: at each step of the window the right is met, or the left was before.
   *
   * @param to the last step of the window, or {@link #ENDLESS}
   */
  record Until(boolean release, long from, long to, Goal left, Goal right, Carried carried)
      implements Goal {
    static final long ENDLESS = Long.MAX_VALUE;
  }

  /** The variables whose values a goal takes along to later states. */
  record Carried(BitSet variables, List<Selection.Binding> bindings) {}
}
