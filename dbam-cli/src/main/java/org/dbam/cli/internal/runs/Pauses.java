package org.dbam.cli.internal.runs;

import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.dbam.reaction.Summary;

/**
 * Samples a run by pausing it. It pauses after a step and never at a time, since time that passes
 * can decide a watched property, and so end the run.
 */
final class Pauses implements Stepper {
  private final Stepper stepper;
  private final Limits limits;
  private final Consumer<Summary> diary;
  private final LongSupplier nanoClock;
  private final Cadence cadence = new Cadence();
  private final Summary first;
  private Summary last;
  private long gap = 1;

  /** Takes the first sample, of the settled state that a run within some limits begins in. */
  Pauses(Stepper stepper, Limits limits, Consumer<Summary> diary, LongSupplier nanoClock) {
    this.stepper = stepper;
    this.limits = limits;
    this.diary = diary;
    this.nanoClock = nanoClock;
    first = stepper.run(0, limits.until());
    last = first;
    diary.accept(first);
  }

  @Override
  public Summary run(long steps, double until) {
    long left = steps;
    boolean whole;
    do {
      long asked = Math.min(left, gap);
      long taken = advance(asked, until);
      left -= taken;
      // After a whole leg it is for the next to say why the run ends, as it would without a pause.
      whole = taken == asked;
    } while (whole && left > 0);
    return last;
  }

  private long advance(long steps, double until) {
    Summary before = last;
    long start = nanoClock.getAsLong();
    last = stepper.run(steps, until);
    diary.accept(last);
    double elapsed = (nanoClock.getAsLong() - start) / 1e9;
    double reacting = last.seconds() - before.seconds();
    long taken = last.reactions() - before.reactions();
    Cadence.Leg leg = new Cadence.Leg(taken, reacting, elapsed - reacting);
    long soFar = last.reactions() - first.reactions();
    gap = cadence.after(leg, soFar, expected(soFar));
    return taken;
  }

  /** Estimates the steps of the whole run, as if it went on at its pace so far. */
  private double expected(long soFar) {
    double passed = last.time() - first.time();
    double byTime =
        soFar > 0 && passed > 0
            ? soFar * (limits.until() - first.time()) / passed
            : Double.POSITIVE_INFINITY;
    return Math.max(1, Math.min((double) limits.steps(), byTime));
  }
}
