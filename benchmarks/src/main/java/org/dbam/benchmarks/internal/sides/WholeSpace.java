package org.dbam.benchmarks.internal.sides;

import org.dbam.analysis.Explorer;
import org.dbam.analysis.TransitionSystem;
import org.dbam.benchmarks.internal.measure.Effort;
import org.dbam.benchmarks.internal.measure.Fork;
import org.dbam.benchmarks.internal.measure.Probe;
import org.dbam.benchmarks.internal.measure.Reading;
import org.dbam.benchmarks.internal.measure.Stopwatch;
import org.dbam.core.Model;

/** The seconds that it takes to build the whole of a finite state space, on all cores. */
public record WholeSpace(Workload workload) implements Fork.Portable {
  @Override
  public Probe open(Effort effort) {
    Model model = workload.model();
    return () -> {
      Stopwatch watch = new Stopwatch();
      TransitionSystem space = Explorer.of(model).explore();
      return new Reading(watch.seconds(), "the space has " + Extent.of(space));
    };
  }
}
