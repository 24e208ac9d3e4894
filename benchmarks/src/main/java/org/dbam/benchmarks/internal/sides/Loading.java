package org.dbam.benchmarks.internal.sides;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import org.dbam.benchmarks.internal.measure.Effort;
import org.dbam.benchmarks.internal.measure.Fork;
import org.dbam.benchmarks.internal.measure.Probe;
import org.dbam.benchmarks.internal.measure.Reading;
import org.dbam.benchmarks.internal.measure.Stopwatch;
import org.dbam.reaction.Machine;
import org.dbam.rules.BigLanguage;

/** What it takes to come from a file to the first reaction on one member. */
public record Loading(Workload workload, Figure figure) implements Fork.Portable {
  /** What is read. */
  public enum Figure {
    /** The time. */
    SECONDS,
    /** The bytes that are allocated on the way, which bound the most that is ever held. */
    ALLOCATED
  }

  @Override
  public Probe open(Effort effort) {
    Path file = workload.file();
    return () -> {
      // Otherwise this load would pay for collecting the last one.
      System.gc();
      long before = allocated();
      Stopwatch watch = new Stopwatch();
      try (Machine machine = Machine.builder(BigLanguage.read(file).model()).start()) {
        machine.step();
        return new Reading(
            figure == Figure.SECONDS ? watch.seconds() : (double) (allocated() - before));
      }
    };
  }

  private static long allocated() {
    ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    return Arrays.stream(threads.getThreadAllocatedBytes(threads.getAllThreadIds())).sum();
  }
}
