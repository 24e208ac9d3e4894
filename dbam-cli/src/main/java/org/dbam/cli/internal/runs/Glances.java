package org.dbam.cli.internal.runs;

import java.util.function.LongSupplier;

/**
 * Samples a fed run whenever it tells of its progress and a sample is due. Such a run is not
 * paused, since that could change the moment at which an update is refused.
 */
final class Glances {
  private final Runnable sample;
  private final LongSupplier nanoClock;
  private final Cadence cadence = new Cadence();
  private long updates;
  private long sampled;
  private long sampledAt;
  private long gap = 1;

  Glances(Runnable sample, LongSupplier nanoClock) {
    this.sample = sample;
    this.nanoClock = nanoClock;
    sampledAt = nanoClock.getAsLong();
  }

  void countUpdate() {
    updates++;
  }

  /** Learns that the network is quiet after so many reactions. */
  void progress(long reactions) {
    long steps = reactions + updates;
    if (steps - sampled >= gap) {
      long start = nanoClock.getAsLong();
      sample.run();
      long end = nanoClock.getAsLong();
      Cadence.Leg leg =
          new Cadence.Leg(steps - sampled, (start - sampledAt) / 1e9, (end - start) / 1e9);
      gap = cadence.after(leg, steps, Double.POSITIVE_INFINITY);
      sampled = steps;
      sampledAt = end;
    }
  }
}
