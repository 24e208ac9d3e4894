package org.dbam.analysis.internal.logic;

import java.math.BigDecimal;

/** The times from now, both ends included, that a temporal operator looks at. */
public record Window(double from, double to) {
  public static final Window UNBOUNDED = new Window(0, Double.POSITIVE_INFINITY);

  public boolean contains(double delay) {
    return from <= delay && delay <= to;
  }

  public boolean ends() {
    return to < Double.POSITIVE_INFINITY;
  }

  /** Returns its first time, as seen from another. */
  public double opens(double now) {
    return after(now, from);
  }

  /** Returns its last time, as seen from another. */
  public double closes(double now) {
    return after(now, to);
  }

  /**
   * Adds two times as the decimals that they are written as. In binary 0.7 + 0.1 is less than 0.8,
   * so an update that comes just at a deadline would be late.
   */
  public static double after(double time, double delay) {
    boolean exact =
        delay == 0
            || Double.isInfinite(time + delay)
            || (time == Math.rint(time) && delay == Math.rint(delay));
    return exact
        ? time + delay
        : BigDecimal.valueOf(time).add(BigDecimal.valueOf(delay)).doubleValue();
  }
}
