package org.dbam.benchmarks.internal.sides;

import org.dbam.benchmarks.internal.measure.Effort;
import org.dbam.benchmarks.internal.measure.Fork;
import org.dbam.benchmarks.internal.measure.Printer;
import org.dbam.benchmarks.internal.measure.Probe;
import org.dbam.benchmarks.internal.measure.Reading;
import org.dbam.reaction.Machine;

/** The reactions in a second on one member. */
public record Simulation(Workload workload) implements Fork.Portable {
  @Override
  public Probe open(Effort effort) {
    Runner runner = new Runner(Machine.builder(workload.model()), effort);
    return new Probe() {
      @Override
      public Reading read() {
        double rate = runner.next().rate();
        return runner.runs() == 1
            ? new Reading(rate)
            : new Reading(
                rate, Printer.format("the model stops, and ran %,d times", runner.runs()));
      }

      @Override
      public void close() {
        runner.close();
      }
    };
  }
}
