package org.dbam.benchmarks.internal.sides;

import org.dbam.analysis.Monitor;
import org.dbam.benchmarks.internal.measure.Effort;
import org.dbam.benchmarks.internal.measure.Fork;
import org.dbam.benchmarks.internal.measure.Probe;
import org.dbam.benchmarks.internal.measure.Reading;
import org.dbam.reaction.Machine;
import org.dbam.rules.BigLanguage;
import org.dbam.rules.ModelFile;

/** The reactions in a second on one member, while a formula is watched. The model must not stop. */
public record Watching(Workload workload, String formula) implements Fork.Portable {
  @Override
  public Probe open(Effort effort) {
    ModelFile file = BigLanguage.read(workload.file());
    Monitor monitor = Monitor.of(Vigil.over(file, formula)).keepGoing();
    Runner runner = new Runner(Machine.builder(file.model()).watch(monitor), effort);
    return new Probe() {
      @Override
      public Reading read() {
        double rate = runner.next().rate();
        Vigil.demandUnsettled(monitor.findings());
        return new Reading(rate);
      }

      @Override
      public void close() {
        runner.close();
      }
    };
  }
}
