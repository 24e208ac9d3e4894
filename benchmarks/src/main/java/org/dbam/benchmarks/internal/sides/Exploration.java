package org.dbam.benchmarks.internal.sides;

import org.dbam.analysis.Explorer;
import org.dbam.analysis.TransitionSystem;
import org.dbam.benchmarks.internal.measure.Effort;
import org.dbam.benchmarks.internal.measure.Fork;
import org.dbam.benchmarks.internal.measure.Probe;
import org.dbam.benchmarks.internal.measure.Reading;
import org.dbam.benchmarks.internal.measure.Stopwatch;
import org.dbam.core.Model;

/** The transitions in a second while a state space is built, from the model as it was read. */
public record Exploration(Workload workload, int threads) implements Fork.Portable {
  /** A user's model may have no end. The table's own have fewer states than this. */
  static final int MOST_STATES = 20_000;

  @Override
  public Probe open(Effort effort) {
    Model model = workload.model();
    return () -> {
      Stopwatch watch = new Stopwatch();
      long transitions = 0;
      TransitionSystem space;
      do {
        space = Explorer.of(model).threads(threads).maxStates(MOST_STATES).explore();
        transitions += space.transitions();
      } while (watch.seconds() < effort.stint());
      return new Reading(
          transitions / watch.seconds(),
          "D-BAM built %s%s".formatted(space.isComplete() ? "all " : "", Extent.of(space)));
    };
  }
}
