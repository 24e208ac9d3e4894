package org.dbam.benchmarks.internal.measure;

/** Something that is set up to be measured again and again, and is idle in between. */
@FunctionalInterface
public interface Probe extends AutoCloseable {
  /**
   * Measures once.
   *
   * @throws MeasurementException if there is no figure to be had
   */
  Reading read();

  /** Says whether the last reading was of code that was still being compiled. */
  default boolean isCold() {
    return false;
  }

  @Override
  default void close() {}
}
