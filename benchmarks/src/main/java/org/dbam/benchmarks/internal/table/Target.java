package org.dbam.benchmarks.internal.table;

import org.dbam.benchmarks.internal.measure.Printer;

/**
 * A bound on a ratio.
 *
 * @param floor whether the ratio must be at least the bound, and not at most
 */
record Target(boolean floor, double bound) {
  static Target atLeast(double bound) {
    return new Target(true, bound);
  }

  static Target atMost(double bound) {
    return new Target(false, bound);
  }

  boolean isMetBy(double ratio) {
    return floor ? ratio >= bound : ratio <= bound;
  }

  /** Writes a ratio as the bound is written: as 1/25 if the target is to reach a fraction. */
  String write(double ratio) {
    return floor && bound < 1 && ratio < 1
        ? "1/" + Printer.figure(1 / ratio)
        : Printer.figure(ratio);
  }

  @Override
  public String toString() {
    return (floor ? "at least " : "at most ") + write(bound);
  }
}
