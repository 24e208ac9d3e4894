package org.dbam.benchmarks.internal.study;

import static org.dbam.benchmarks.internal.measure.Printer.print;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.dbam.benchmarks.Workloads;
import org.dbam.benchmarks.internal.measure.Stint;
import org.dbam.benchmarks.internal.measure.Stopwatch;
import org.dbam.cluster.RemoteCluster;
import org.dbam.core.Model;
import org.dbam.reaction.Machine;
import org.dbam.rules.BigLanguage;

/** Measures, on members in separate JVMs, what epochs cost and how long a recovery takes. */
final class EpochsBenchmark {
  private static final int ROOMS = 300_000;
  private static final long STEPS = 10_000_000;
  private static final int REPEATS = 4;
  private static final int RECOVERIES = 3;

  /** So long that the only epochs are those at a run's ends, which are not timed. */
  private static final Duration NEVER = Duration.ofDays(1);

  private EpochsBenchmark() {}

  static void run() throws IOException {
    Model patrol = BigLanguage.parse(Workloads.patrol(ROOMS)).model();
    compare(patrol);
    print("%nseconds from kill -9 of one of 3 members until the next reaction has been stored");
    for (int victim = 0; victim < RECOVERIES; victim++) {
      print("member %d %6.2f", victim, recovery(patrol, victim));
    }
  }

  private static void compare(Model patrol) throws IOException {
    List<Stint> with = new ArrayList<>();
    List<Stint> without = new ArrayList<>();
    try (MemberJvms members = new MemberJvms(2);
        RemoteCluster cluster = RemoteCluster.connect(members.cluster())) {
      stint(Machine.builder(patrol).cluster(cluster));
      for (int turn = 0; turn < REPEATS; turn++) {
        without.add(stint(Machine.builder(patrol).cluster(cluster).epoch(NEVER)));
        with.add(stint(Machine.builder(patrol).cluster(cluster)));
      }
    }
    print("reactions a second on patrol %d, on 2 members", ROOMS);
    print("%-15s %12s %12s %12s", "", "mean", "least", "greatest");
    double free = row("without epochs", without);
    double kept = row("with epochs", with);
    print("epochs cost %.1f%%", 100 * (1 - kept / free));
  }

  private static Stint stint(Machine.Builder builder) {
    try (Machine machine = builder.start()) {
      // The first rounds are short, whatever the epochs.
      machine.run(STEPS / 10);
      return Stint.of(machine, STEPS);
    }
  }

  private static double row(String name, List<Stint> stints) {
    double mean = stints.stream().reduce(Stint.NONE, Stint::plus).rate();
    DoubleSummaryStatistics rates = stints.stream().mapToDouble(Stint::rate).summaryStatistics();
    print("%-15s %,12.0f %,12.0f %,12.0f", name, mean, rates.getMin(), rates.getMax());
    return mean;
  }

  private static double recovery(Model patrol, int victim) throws IOException {
    try (MemberJvms members = new MemberJvms(3);
        RemoteCluster cluster = RemoteCluster.connect(members.cluster());
        Machine machine = Machine.builder(patrol).cluster(cluster).start()) {
      machine.run(STEPS / 5);
      Stopwatch sinceKill = new Stopwatch();
      members.kill(victim);
      machine.step();
      return sinceKill.seconds();
    }
  }
}
