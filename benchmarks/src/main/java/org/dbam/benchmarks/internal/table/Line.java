package org.dbam.benchmarks.internal.table;

import org.dbam.benchmarks.internal.measure.Effort;
import org.dbam.benchmarks.internal.measure.MeasurementException;
import org.jspecify.annotations.Nullable;

/**
 * One workload of a row.
 *
 * @param workload names the first figure and then the second
 * @param target none for a user's model
 */
record Line(String workload, @Nullable Target target, Comparison comparison) {
  /** Measures it. A failure is an outcome, so that the other lines are not lost. */
  Outcome measure(Effort effort) {
    try {
      return comparison.make(effort);
    } catch (MeasurementException e) {
      return new Outcome.Failed(String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      return new Outcome.Failed(e.toString());
    }
  }
}
