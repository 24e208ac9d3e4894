package org.dbam.oracle;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The settled states of a run, with their times. It either has an end, or goes round a loop for
 * ever, one state in each unit of time.
 */
public final class Timeline {
  /** Less than lies between any two events, and more than any rounding error. */
  public static final double MOMENT = 1e-10;

  private static final int NO_LOOP = -1;

  private final List<State> states;
  private final List<Double> times;
  private final double horizon;
  private final int loop;
  private final boolean deadlock;

  private Timeline(
      List<State> states, List<Double> times, double horizon, int loop, boolean deadlock) {
    this.states = List.copyOf(states);
    this.times = times.stream().map(Timeline::onGrid).toList();
    this.horizon = onGrid(horizon);
    this.loop = loop;
    this.deadlock = deadlock;
  }

  /** Returns a run with an end, of which it is known that no state begins before the horizon. */
  public static Timeline ending(List<State> states, List<Double> times, double horizon) {
    return new Timeline(states, times, horizon, NO_LOOP, false);
  }

  /** Returns a run with an end, in which time is the number of reactions. */
  public static Timeline counted(List<State> states) {
    return ending(states, countTo(states.size()), states.size());
  }

  /** Returns a run in which a state at some place of the list comes again after the last. */
  public static Timeline lasso(List<State> states, int loop) {
    return new Timeline(states, countTo(states.size()), Double.POSITIVE_INFINITY, loop, false);
  }

  /** Returns this run, with a deadlock as its last state. */
  public Timeline deadlocked() {
    return new Timeline(states, times, Double.POSITIVE_INFINITY, last(), true);
  }

  /** Returns what was known of this run in one of its states, of all that is before a time. */
  public Timeline upTo(int step, double horizon) {
    return ending(states.subList(0, step + 1), times.subList(0, step + 1), horizon);
  }

  /** Returns the states, without repetitions of a loop. */
  public List<State> states() {
    return states;
  }

  /** Returns the number of the last of those states. */
  public int last() {
    return states.size() - 1;
  }

  /** Returns when a state began. */
  public double time(int step) {
    return step <= last() ? times.get(step) : times.get(last()) + (step - last());
  }

  /** Tells whether it is a lasso, or ends in a deadlock. */
  public boolean isEndless() {
    return loop != NO_LOOP;
  }

  /** Tells whether the run has come to a deadlock by this step. */
  public boolean isDeadlock(int step) {
    return deadlock && step >= last();
  }

  @Override
  public String toString() {
    String end = deadlock ? "a deadlock" : "state " + loop + " again";
    return "states at " + times + ", then " + (loop == NO_LOOP ? "none before " + horizon : end);
  }

  boolean has(int step) {
    return loop != NO_LOOP || step <= last();
  }

  State state(int step) {
    return states.get(step <= last() ? step : loop + (step - loop) % (states.size() - loop));
  }

  /** Tells whether it is known that no further state begins at or before a time. */
  boolean isOver(double time) {
    return time < horizon && Double.isFinite(time);
  }

  /** Rounds by less than a millionth of a millionth, so that adding a bound to a time is exact. */
  private static double onGrid(double time) {
    return Math.scalb(Math.rint(Math.scalb(time, 40)), -40);
  }

  private static List<Double> countTo(int size) {
    return IntStream.range(0, size).asDoubleStream().boxed().toList();
  }
}
