package org.dbam.benchmarks.internal.measure;

/** The time since it was made. */
public final class Stopwatch {
  private final long start = System.nanoTime();

  /** Returns the seconds so far. */
  public double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }
}
