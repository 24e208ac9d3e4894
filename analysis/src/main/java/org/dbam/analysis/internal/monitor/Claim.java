package org.dbam.analysis.internal.monitor;

import java.util.List;
import java.util.function.Function;
import org.dbam.analysis.internal.logic.Formula;
import org.jspecify.annotations.Nullable;

/**
 * What the rest of a run must be like: nothing more, something impossible, an {@link Obligation},
 * or a {@link Junction} of those. It is an immutable value, with no negation in it.
 */
sealed interface Claim permits Claim.Met, Claim.Broken, Obligation, Junction {
  /** The run owes nothing. */
  enum Met implements Claim {
    MET
  }

  /** No run can meet it, for some causes. */
  record Broken(List<Cause> causes) implements Claim {
    static final Broken BLAMELESS = new Broken(List.of());
  }

  /** Where a claim broke, and the formula about the state that broke it, unless time did. */
  record Cause(Scope scope, @Nullable Formula formula) {}

  /** Returns a constant. */
  static Claim of(boolean met, Scope scope) {
    return met ? Met.MET : new Broken(List.of(new Cause(scope, null)));
  }

  /** Replaces each obligation. */
  default Claim map(Function<Obligation, Claim> change) {
    return this;
  }

  /** Returns the first time whose passing changes it, even if no state comes. */
  default double due() {
    return Double.POSITIVE_INFINITY;
  }

  /** Says whether it waits to hear whether the present state is a deadlock. */
  default boolean asksFate() {
    return false;
  }

  /** Says whether a run may end with this left. */
  default boolean mayRemain() {
    return true;
  }
}
