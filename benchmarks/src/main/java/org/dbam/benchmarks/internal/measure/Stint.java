package org.dbam.benchmarks.internal.measure;

import org.dbam.reaction.Machine;
import org.dbam.reaction.Summary;

/** Some reactions of one machine, how many of them spanned members, and the time that they took. */
public record Stint(long reactions, long spanning, double seconds) {
  public static final Stint NONE = new Stint(0, 0, 0);

  /** Runs a machine further. Loading and summing up are not in the time. */
  public static Stint of(Machine machine, long steps) {
    Summary before = machine.run(0);
    Summary after = machine.run(steps);
    if (after.stopped() != Summary.Stop.STEPS) {
      throw new IllegalStateException("the workload stopped early: " + after.stopped());
    }
    return between(before, after);
  }

  /** Returns what a machine did between two of its summaries. */
  public static Stint between(Summary before, Summary after) {
    return new Stint(
        after.reactions() - before.reactions(),
        after.traffic().distributed() - before.traffic().distributed(),
        after.seconds() - before.seconds());
  }

  /** Returns both stints as one. */
  public Stint plus(Stint other) {
    return new Stint(
        reactions + other.reactions, spanning + other.spanning, seconds + other.seconds);
  }

  /** Returns the reactions in a second. */
  public double rate() {
    return reactions / seconds;
  }

  /** Returns the cost of a reaction. */
  public double microsecondsEach() {
    return 1e6 * seconds / reactions;
  }

  /** Returns the share of the reactions that spanned members. */
  public double percentSpanning() {
    return 100.0 * spanning / reactions;
  }
}
