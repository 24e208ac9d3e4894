package org.dbam.benchmarks.internal.sides;

import org.dbam.analysis.TransitionSystem;
import org.dbam.benchmarks.internal.measure.Printer;

/** How much of a state space was built. */
record Extent(long states, long transitions) {
  static Extent of(TransitionSystem space) {
    return new Extent(space.states(), space.transitions());
  }

  @Override
  public String toString() {
    return Printer.format("%,d states and %,d transitions", states, transitions);
  }
}
