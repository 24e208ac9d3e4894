package org.dbam.benchmarks.internal.sides;

import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.util.Objects;
import org.dbam.benchmarks.internal.measure.Effort;
import org.dbam.benchmarks.internal.measure.Fork;
import org.dbam.benchmarks.internal.measure.Probe;
import org.dbam.benchmarks.internal.measure.Reading;
import org.dbam.reaction.Machine;

/**
 * The bytes that one member keeps while it runs: its state, its index, and the model with its
 * initial state. They are what a full collection leaves, over what it left before the model was
 * read.
 */
public record Footprint(Workload workload) implements Fork.Portable {
  /** So that whatever is built only when it is first needed has been built. */
  private static final long STEPS = 200_000;

  @Override
  public Probe open(Effort effort) {
    long empty = inUse();
    Machine machine = Machine.builder(workload.model()).start();
    return new Probe() {
      @Override
      public Reading read() {
        machine.run(STEPS);
        return new Reading((double) (inUse() - empty));
      }

      @Override
      public void close() {
        machine.close();
      }
    };
  }

  /** Reads each pool as the collector left it, since a thread's next buffer would count as used. */
  private static long inUse() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
            .map(MemoryPoolMXBean::getCollectionUsage)
            .filter(Objects::nonNull)
            .mapToLong(MemoryUsage::getUsed)
            .sum()
        + ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
            .mapToLong(BufferPoolMXBean::getMemoryUsed)
            .sum();
  }
}
