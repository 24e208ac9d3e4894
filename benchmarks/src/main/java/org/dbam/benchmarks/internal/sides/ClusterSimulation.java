package org.dbam.benchmarks.internal.sides;

import org.dbam.benchmarks.internal.measure.Effort;
import org.dbam.benchmarks.internal.measure.Fork;
import org.dbam.benchmarks.internal.measure.MeasurementException;
import org.dbam.benchmarks.internal.measure.Printer;
import org.dbam.benchmarks.internal.measure.Probe;
import org.dbam.benchmarks.internal.measure.Reading;
import org.dbam.benchmarks.internal.measure.Stint;
import org.dbam.cluster.IgniteCluster;
import org.dbam.core.Model;
import org.dbam.reaction.Machine;

/**
 * A figure of a run on two Ignite members in one JVM, under the default partition.
 *
 * @param leastSpanning the percentage of reactions that must span members for the figure to count
 */
public record ClusterSimulation(Workload workload, Figure figure, int leastSpanning)
    implements Fork.Portable {
  private static final int MEMBERS = 2;

  /** What is read. */
  public enum Figure {
    /** The reactions in a second. */
    RATE,
    /** The bytes that members write to their sockets for a reaction. */
    BYTES
  }

  @Override
  public Probe open(Effort effort) {
    Model model = workload.model();
    IgniteCluster cluster = IgniteCluster.start(MEMBERS);
    try {
      return new Gauge(cluster, new Runner(Machine.builder(model).cluster(cluster), effort), this);
    } catch (RuntimeException e) {
      cluster.close();
      throw e;
    }
  }

  private record Gauge(IgniteCluster cluster, Runner runner, ClusterSimulation side)
      implements Probe {
    @Override
    public Reading read() {
      long before = cluster.bytesSent();
      Stint stint = runner.next();
      double bytes = (double) (cluster.bytesSent() - before) / stint.reactions();
      String remark =
          Printer.figure(stint.percentSpanning())
              + "% of the reactions of "
              + side.workload.name()
              + " spanned members";
      if (stint.percentSpanning() < side.leastSpanning) {
        throw new MeasurementException(remark + ", and " + side.leastSpanning + "% must");
      }
      return new Reading(side.figure == Figure.RATE ? stint.rate() : bytes, remark);
    }

    @Override
    public void close() {
      try (cluster) {
        runner.close();
      }
    }
  }
}
