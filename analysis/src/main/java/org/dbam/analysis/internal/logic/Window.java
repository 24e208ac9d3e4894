package org.dbam.analysis.internal.logic;

/** The times from now, both ends included, that a temporal operator looks at. */
public record Window(double from, double to) {
  public static final Window UNBOUNDED = new Window(0, Double.POSITIVE_INFINITY);

  public boolean contains(double delay) {
    return from <= delay && delay <= to;
  }

  public boolean ends() {
    return to < Double.POSITIVE_INFINITY;
  }
}
