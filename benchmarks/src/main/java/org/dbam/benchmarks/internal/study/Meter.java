package org.dbam.benchmarks.internal.study;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.dbam.benchmarks.internal.measure.Stint;
import org.dbam.reaction.Machine;

/** Times a machine in stints of about equal duration, since rates differ a thousandfold. */
final class Meter {
  private static final double STINT_SECONDS = 1;
  private static final double WARM_UP_SECONDS = 2;
  private static final long FIRST_STEPS = 200;
  private static final long GROWTH = 4;

  private final Machine machine;
  private final List<Stint> stints = new ArrayList<>();
  private long steps = FIRST_STEPS;

  Meter(Machine machine) {
    this.machine = machine;
  }

  /** Runs unrecorded, and finds how many steps make a stint. */
  void warmUp() {
    double spent = 0;
    while (spent < WARM_UP_SECONDS) {
      double seconds = Stint.of(machine, steps).seconds();
      spent += seconds;
      steps = (long) Math.ceil(steps * Math.min(GROWTH, STINT_SECONDS / seconds));
    }
  }

  void measure() {
    stints.add(Stint.of(machine, steps));
  }

  /**
   * Returns all stints as one, which unlike a median includes costs that come only now and then.
   */
  Stint total() {
    return stints.stream().reduce(Stint.NONE, Stint::plus);
  }

  /** Returns the spread of the stints' microseconds for a reaction. */
  DoubleSummaryStatistics spread() {
    return stints.stream().mapToDouble(Stint::microsecondsEach).summaryStatistics();
  }
}
