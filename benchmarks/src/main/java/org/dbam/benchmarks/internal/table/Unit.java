package org.dbam.benchmarks.internal.table;

import org.dbam.benchmarks.internal.measure.Printer;

/** What a figure of the table is counted in. */
enum Unit {
  PER_SECOND(1, "/s"),
  NANOSECONDS(1, " ns"),
  MILLISECONDS(1e3, " ms"),
  BYTES(1, " B"),
  MEGABYTES(1e-6, " MB"),
  NODES(1, " nodes"),
  TIMES(1, " times");

  private final double scale;
  private final String suffix;

  Unit(double scale, String suffix) {
    this.scale = scale;
    this.suffix = suffix;
  }

  /** Writes a value. Milliseconds are given in seconds, and megabytes in bytes. */
  String write(double value) {
    return Printer.figure(value * scale) + suffix;
  }
}
