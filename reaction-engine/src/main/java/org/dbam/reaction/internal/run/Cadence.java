package org.dbam.reaction.internal.run;

import java.time.Duration;
import java.util.function.LongSupplier;

/** Says when an epoch ends: after a least time, and so rarely that storing them costs little. */
public final class Cadence {
  /** An epoch lasts at least so many times as long as the last one took to store. */
  private static final int WORK_TO_STORING = 12;

  private final long least;
  private final LongSupplier nanos;
  private long begun;
  private long length;

  public Cadence(Duration least, LongSupplier nanos) {
    this.least = least.toNanos();
    this.nanos = nanos;
  }

  boolean isDue() {
    return nanos.getAsLong() - begun >= length;
  }

  /** Stores an epoch, and begins the next. */
  void turn(Runnable storing) {
    long start = nanos.getAsLong();
    storing.run();
    begun = nanos.getAsLong();
    length = Math.max(least, WORK_TO_STORING * (begun - start));
  }
}
