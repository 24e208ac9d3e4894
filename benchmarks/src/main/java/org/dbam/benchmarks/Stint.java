package org.dbam.benchmarks;

import org.dbam.reaction.Machine;
import org.dbam.reaction.Summary;

/** Some reactions of one machine, how many of them spanned members, and the time that they took. */
record Stint(long reactions, long spanning, double seconds) {
  static final Stint NONE = new Stint(0, 0, 0);

  /** Runs a machine further. Loading and summing up are not in the time. */
  static Stint of(Machine machine, long steps) {
    Summary before = machine.run(0);
    Summary after = machine.run(steps);
    if (after.stopped() != Summary.Stop.STEPS) {
      throw new IllegalStateException("the workload stopped early: " + after.stopped());
    }
    return new Stint(
        after.reactions() - before.reactions(),
        after.traffic().distributed() - before.traffic().distributed(),
        after.seconds() - before.seconds());
  }

  Stint plus(Stint other) {
    return new Stint(
        reactions + other.reactions, spanning + other.spanning, seconds + other.seconds);
  }

  double microsecondsEach() {
    return 1e6 * seconds / reactions;
  }

  double percentSpanning() {
    return 100.0 * spanning / reactions;
  }
}
