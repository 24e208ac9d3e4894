package org.dbam.benchmarks.internal.sides;

import org.dbam.benchmarks.internal.measure.Effort;
import org.dbam.benchmarks.internal.measure.MeasurementException;
import org.dbam.benchmarks.internal.measure.Stint;
import org.dbam.benchmarks.internal.measure.Stopwatch;
import org.dbam.reaction.Machine;
import org.dbam.reaction.Summary;

/**
 * Runs a model in stints of about equal duration, since rates differ a thousandfold. Where a run
 * ends, as a small epidemic does, it begins another with the next seed.
 */
final class Runner implements AutoCloseable {
  private static final long FIRST_STEPS = 200;
  private static final double GROWTH = 4;

  private final Machine.Builder builder;
  private final double seconds;
  private long seed = 1;
  private long steps = FIRST_STEPS;
  private Machine machine;
  private Summary last;

  Runner(Machine.Builder builder, Effort effort) {
    this.builder = builder;
    seconds = effort.stint();
    machine = builder.seed(seed).start();
    last = machine.run(0);
  }

  /** Runs one more stint. Loading and summing up are not in its time. */
  Stint next() {
    Stopwatch watch = new Stopwatch();
    Stint total = Stint.NONE;
    do {
      total = total.plus(advance());
    } while (total.seconds() < seconds / 2 && watch.seconds() < 2 * seconds);
    return total;
  }

  /** Returns how many runs it has begun. */
  long runs() {
    return seed;
  }

  private Stint advance() {
    if (last.stopped() != Summary.Stop.STEPS) {
      machine.close();
      machine = builder.seed(++seed).start();
      last = machine.run(0);
    }
    Summary before = last;
    last = machine.run(steps);
    if (last.reactions() == 0) {
      throw new MeasurementException("the model has no reaction to measure");
    }
    Stint stint = Stint.between(before, last);
    if (last.stopped() == Summary.Stop.STEPS) {
      steps = Math.max(1, (long) (steps * Math.min(GROWTH, seconds / stint.seconds())));
    }
    return stint;
  }

  @Override
  public void close() {
    machine.close();
  }
}
