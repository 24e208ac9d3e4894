package org.dbam.analysis.internal.explore;

import java.util.List;
import org.dbam.core.Action;
import org.jspecify.annotations.Nullable;

/**
 * What one thread found out about one state.
 *
 * @param predicates the places in the model of the predicates that hold there
 */
record Expansion(int[] predicates, Outcome outcome) {
  /** How the search for successors ended. */
  sealed interface Outcome {}

  /** Every transition, in an order that depends on the state alone, with actions sorted by name. */
  record Expanded(List<Branching> choices) implements Outcome {}

  /** The search was given up, because the exploration had been cut short. */
  record Abandoned() implements Outcome {}

  /** The model has a fault here, which counts only if the exploration gets this far. */
  record Failed(RuntimeException cause) implements Outcome {}

  /** The transitions of one action, or all in a model without any, before targets have numbers. */
  record Branching(@Nullable Action action, State[] targets, double[] weights) {}
}
