package org.dbam.benchmarks.internal.study;

import static org.dbam.benchmarks.internal.measure.Printer.print;

import java.util.List;
import org.dbam.benchmarks.internal.measure.Effort;
import org.dbam.benchmarks.internal.measure.Series;
import org.dbam.benchmarks.internal.measure.Turns;
import org.dbam.benchmarks.internal.sides.HandCoded;
import org.dbam.benchmarks.internal.sides.Simulation;
import org.dbam.benchmarks.internal.sides.Workload;

/**
 * Compares one member with the hand-coded limit, as the table's first row does, but on a patrol of
 * any size and in this JVM.
 */
final class PatrolBenchmark {
  private PatrolBenchmark() {}

  /** Prints the median, least and greatest rates, and their ratio. */
  static void run(int rooms) {
    Workload.Generated patrol = Workload.Kind.PATROL.of(rooms);
    print("%s (%,d nodes), reactions per second", patrol.name(), patrol.model().initial().nodes());
    Turns turns = Turns.take(List.of(new HandCoded(patrol), new Simulation(patrol)), Effort.FULL);
    Series handCoded = turns.series().get(0);
    Series machine = turns.series().get(1);
    print("%-12s %13s %13s %13s", "", "median", "least", "greatest");
    row("hand-coded", handCoded);
    row("one member", machine);
    print("one member does 1/%.1f of the hand-coded rate", handCoded.median() / machine.median());
  }

  private static void row(String name, Series rates) {
    print("%-12s %,13.0f %,13.0f %,13.0f", name, rates.median(), rates.least(), rates.greatest());
  }
}
