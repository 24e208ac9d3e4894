package org.dbam.cli.internal.runs;

/**
 * Says how far a run is to go between two samples. A sample costs the size of the state and a
 * search for each predicate, so the gaps widen until sampling takes about 0.7 seconds in all, and a
 * twentieth of the run's own time.
 */
final class Cadence {
  /** The gaps are at least this part of the run so far, which is as fine as a chart can show. */
  private static final int RESOLUTION = 128;

  /** So many seconds go to the start, in case the run ends long before its limit. */
  private static final double ADVANCE = 0.2;

  /** So many more are spread over the run, if its length is known. */
  private static final double ALLOWANCE = 0.5;

  private static final double SHARE = 0.05;

  private double spent;

  /**
   * The stretch of a run that has ended in a sample.
   *
   * @param seconds the time that its steps took
   * @param cost the seconds that the sample took
   */
  record Leg(long steps, double seconds, double cost) {}

  /**
   * Returns the number of steps before the next sample.
   *
   * @param taken the steps that have been sampled so far
   * @param expected how many there may be in the end, or infinity
   */
  long after(Leg leg, long taken, double expected) {
    spent += leg.cost();
    long finest = Math.max(1, taken / RESOLUTION);
    if (spent < ADVANCE) {
      return finest;
    }
    double earnedByAStep = ALLOWANCE / expected + SHARE * leg.seconds() / Math.max(1, leg.steps());
    return Math.max(finest, (long) (leg.cost() / earnedByAStep));
  }
}
