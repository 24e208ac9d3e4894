package org.dbam.benchmarks.internal.measure;

/** One side of a ratio. It costs nothing until it is opened. */
@FunctionalInterface
public interface Side {
  /**
   * Does whatever is to be left out of the readings, such as loading.
   *
   * @throws MeasurementException if that fails
   */
  Probe open(Effort effort);
}
