package org.dbam.benchmarks.internal.table;

import java.util.Collections;
import java.util.List;
import org.dbam.benchmarks.internal.measure.Effort;
import org.dbam.benchmarks.internal.measure.Series;
import org.dbam.benchmarks.internal.measure.Side;
import org.dbam.benchmarks.internal.measure.Turns;
import org.dbam.benchmarks.internal.sides.Workload;

/** A way to come by the two figures of a line. */
@FunctionalInterface
interface Comparison {
  /**
   * Measures.
   *
   * @throws MeasurementException if a side fails
   */
  Outcome make(Effort effort);

  /** Compares what two sides read. */
  static Comparison of(Unit unit, Side first, Side second) {
    return effort -> {
      Turns turns = Turns.take(List.of(first, second), effort);
      return new Outcome.Measured(
          new Outcome.Figure(turns.series().get(0), unit),
          new Outcome.Figure(turns.series().get(1), unit),
          turns.remarks());
    };
  }

  /** Compares the costs of a reaction on two sides that read rates. */
  static Comparison ofCosts(Side first, Side second) {
    return effort -> {
      Turns turns = Turns.take(List.of(first, second), effort);
      return new Outcome.Measured(cost(turns, 0), cost(turns, 1), turns.remarks());
    };
  }

  /**
   * Compares how many times dearer a reaction is in a large state than in a small one, on the
   * machine and hand-coded. All four sides read rates.
   */
  static Comparison ofGrowth(Side large, Side small, Side handLarge, Side handSmall) {
    return effort -> {
      Turns turns = Turns.take(List.of(large, small, handLarge, handSmall), effort);
      List<Series> rates = turns.series();
      return new Outcome.Measured(
          new Outcome.Figure(rates.get(1).over(rates.get(0)), Unit.TIMES),
          new Outcome.Figure(rates.get(3).over(rates.get(2)), Unit.TIMES),
          List.of(
              "a reaction costs %s against %s, and hand-coded %s against %s"
                  .formatted(cost(turns, 0), cost(turns, 1), cost(turns, 2), cost(turns, 3))));
    };
  }

  /** Compares the bytes that a side reads with the nodes of a workload's initial state. */
  static Comparison perNode(Side bytes, Workload workload) {
    return effort -> {
      double nodes = workload.model().initial().nodes();
      Turns turns = Turns.take(List.of(bytes), effort);
      return new Outcome.Measured(
          new Outcome.Figure(turns.series().get(0), Unit.MEGABYTES),
          new Outcome.Figure(new Series(Collections.nCopies(effort.repeats(), nodes)), Unit.NODES),
          turns.remarks());
    };
  }

  /** Measures nothing, for a reason. */
  static Comparison skipped(String reason) {
    return effort -> new Outcome.Skipped(reason);
  }

  private static Outcome.Figure cost(Turns turns, int side) {
    List<Double> rates = turns.series().get(side).values();
    return new Outcome.Figure(
        new Series(rates.stream().map(rate -> 1e9 / rate).toList()), Unit.NANOSECONDS);
  }
}
