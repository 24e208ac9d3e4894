package org.dbam.reaction.internal.run;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.time.Duration;
import java.util.function.LongSupplier;

/** Says when an epoch ends: after a least time, and so rarely that storing them costs little. */
public final class Cadence {
  /** An epoch lasts at least so many times as long as it takes to store one. */
  private static final int WORK_TO_STORING = 12;

  private final long least;
  private final LongSupplier nanos;
  private long begun;
  private long length;
  private long lastCost;

  public Cadence(Duration least, LongSupplier nanos) {
    this.least = NANOSECONDS.convert(least);
    this.nanos = nanos;
  }

  /** Says whether the epoch may end, if there is a reason for it to. */
  boolean mayEnd() {
    return nanos.getAsLong() - begun >= least;
  }

  boolean isDue() {
    return nanos.getAsLong() - begun >= length;
  }

  /** Stores an epoch, and begins the next. One store that was held up does not make that long. */
  void turn(Runnable storing) {
    long start = nanos.getAsLong();
    storing.run();
    begun = nanos.getAsLong();
    long cost = begun - start;
    length = Math.max(least, WORK_TO_STORING * Math.min(cost, lastCost));
    lastCost = cost;
  }
}
