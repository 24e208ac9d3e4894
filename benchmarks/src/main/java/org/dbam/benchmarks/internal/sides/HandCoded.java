package org.dbam.benchmarks.internal.sides;

import java.util.function.LongConsumer;
import org.dbam.benchmarks.internal.limit.HandCodedMarket;
import org.dbam.benchmarks.internal.limit.HandCodedPatrol;
import org.dbam.benchmarks.internal.measure.Effort;
import org.dbam.benchmarks.internal.measure.Fork;
import org.dbam.benchmarks.internal.measure.MeasurementException;
import org.dbam.benchmarks.internal.measure.Probe;
import org.dbam.benchmarks.internal.measure.Reading;
import org.dbam.benchmarks.internal.measure.Stopwatch;

/** The reactions in a second of a workload's hand-coded version. */
public record HandCoded(Workload.Generated workload) implements Fork.Portable {
  private static final long SEED = 1;

  /** Enough reactions that looking at the clock between them costs nothing. */
  private static final long BATCH = 100_000;

  @Override
  public Probe open(Effort effort) {
    LongConsumer program =
        switch (workload.kind()) {
          case PATROL -> new HandCodedPatrol(workload.size(), SEED)::run;
          case MARKET -> new HandCodedMarket(workload.size(), SEED)::run;
          default -> throw new MeasurementException(workload.name() + " is not hand-coded");
        };
    return () -> {
      Stopwatch watch = new Stopwatch();
      long reactions = 0;
      do {
        program.accept(BATCH);
        reactions += BATCH;
      } while (watch.seconds() < effort.stint());
      return new Reading(reactions / watch.seconds());
    };
  }
}
