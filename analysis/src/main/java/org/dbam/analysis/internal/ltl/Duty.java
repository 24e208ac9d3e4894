package org.dbam.analysis.internal.ltl;

import java.util.List;
import org.dbam.analysis.internal.logic.Bindings;
import org.dbam.core.Value;
import org.jspecify.annotations.Nullable;

/**
 * A goal that one state hands on to the next. Its deadline is not part of it, so that a {@link
 * Debt} has each duty once. Goals are compared by identity, which is quick.
 *
 * @param carried the variables that have values in the bindings
 * @param delay for an until, the steps that are left before its window opens
 * @param read for a comparison with {@code next(term)}, what earlier states gave
 */
record Duty(
    Goal goal, Goal.Carried carried, Bindings bindings, long delay, List<List<Value>> read) {
  /** Drops the values that are no longer needed. */
  Duty {
    bindings = bindings.only(carried.variables());
  }

  /** Says whether a run can owe this for ever, and still meet it. */
  boolean isLasting() {
    return goal instanceof Goal.Until until
        && until.release()
        && until.to() == Goal.Until.ENDLESS
        && delay == 0;
  }

  /** Says whether this is a window with an end that is open, and so may be owed more or less. */
  boolean hasDeadline() {
    return goal instanceof Goal.Until until && until.to() != Goal.Until.ENDLESS && delay == 0;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean equals(@Nullable Object other) {
    return other instanceof Duty that
        && goal == that.goal
        && delay == that.delay
        && bindings.equals(that.bindings)
        && read.equals(that.read);
  }

  @Override
  public int hashCode() {
    int hash = 31 * System.identityHashCode(goal) + Long.hashCode(delay);
    return 31 * (31 * hash + bindings.hashCode()) + read.hashCode();
  }
}
