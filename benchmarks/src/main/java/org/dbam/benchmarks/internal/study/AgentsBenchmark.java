package org.dbam.benchmarks.internal.study;

import static org.dbam.benchmarks.internal.measure.Printer.print;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.dbam.benchmarks.Workloads;
import org.dbam.benchmarks.internal.measure.Stint;
import org.dbam.cluster.IgniteCluster;
import org.dbam.core.Model;
import org.dbam.reaction.Cluster;
import org.dbam.reaction.Machine;
import org.dbam.rules.BigLanguage;

/**
 * Measures on two members what a reaction costs among many agents and among few, and how many
 * reactions span members under each strategy when the text is in no useful order.
 */
final class AgentsBenchmark {
  private static final int MEMBERS = 2;
  private static final int FEW = 1_000;
  private static final int MANY = 100_000;
  private static final int REPEATS = 5;
  private static final int SHUFFLED_ROOMS = 10_000;
  private static final int SHUFFLED_STEPS = 10_000;
  private static final long SEED = 1;
  private static final String VOTING = "voting";

  /** A workload whose size is its number of agents, which are the nodes of some controls. */
  private record Society(String name, List<String> kinds, IntFunction<String> text) {
    Model model(int agents) {
      return BigLanguage.parse(text.apply(agents)).model();
    }

    Machine start(Model model, String policy, Cluster cluster) {
      Machine.Builder builder = Machine.builder(model).cluster(cluster).seed(SEED);
      if (policy.equals(VOTING)) {
        kinds.forEach(kind -> builder.policy(kind, new Moody()));
      } else {
        builder.policy(policy);
      }
      return builder.partition("subjects:" + String.join(",", kinds)).start();
    }
  }

  private AgentsBenchmark() {}

  /** Prints two tables. */
  static void run() {
    try (IgniteCluster cluster = IgniteCluster.start(MEMBERS)) {
      print("microseconds for a reaction, on %d members", MEMBERS);
      print(
          "%-7s %-7s %8s %9s %9s %9s %9s %6s",
          "model", "policy", "agents", "mean", "least", "greatest", "spanning", "ratio");
      scale(new Society("market", List.of("Shop", "Buyer"), n -> Workloads.market(n / 2)), cluster);
      scale(new Society("patrol", List.of("Guard"), n -> Workloads.patrol(2 * n)), cluster);
      scale(new Society("wards", List.of("Guard"), n -> Workloads.wards(n / 5)), cluster);
      compareStrategies(cluster);
    }
  }

  /** Returns how many of so many reactions span members on a shuffled patrol, by strategy. */
  static Map<String, Long> spanning(int rooms, int steps, Cluster cluster) {
    Model model = BigLanguage.parse(Workloads.shuffledPatrol(rooms, SEED)).model();
    Machine.Builder builder = Machine.builder(model).cluster(cluster).seed(SEED);
    Map<String, Long> counts = new LinkedHashMap<>();
    for (String strategy : List.of("hash", "subtree", "min-cut")) {
      try (Machine machine = builder.partition(strategy).start()) {
        counts.put(strategy, Stint.of(machine, steps).spanning());
      }
    }
    return counts;
  }

  /** The two sizes take turns, so that whatever else the computer is doing slows both. */
  private static void scale(Society society, Cluster cluster) {
    Model small = society.model(FEW);
    Model large = society.model(MANY);
    for (String policy : List.of("random", "fair", VOTING)) {
      try (Machine smallMachine = society.start(small, policy, cluster);
          Machine largeMachine = society.start(large, policy, cluster)) {
        Meter few = new Meter(smallMachine);
        Meter many = new Meter(largeMachine);
        few.warmUp();
        many.warmUp();
        for (int turn = 0; turn < REPEATS; turn++) {
          few.measure();
          many.measure();
        }
        row(society.name(), policy, FEW, few, few);
        row(society.name(), policy, MANY, many, few);
      }
    }
  }

  private static void row(String model, String policy, int agents, Meter meter, Meter base) {
    Stint total = meter.total();
    print(
        "%-7s %-7s %,8d %,9.2f %,9.2f %,9.2f %8.1f%% %6.2f",
        model,
        policy,
        agents,
        total.microsecondsEach(),
        meter.spread().getMin(),
        meter.spread().getMax(),
        total.percentSpanning(),
        total.microsecondsEach() / base.total().microsecondsEach());
  }

  private static void compareStrategies(Cluster cluster) {
    print(
        "%nspanning reactions in %,d, on a patrol of %,d rooms in shuffled order",
        SHUFFLED_STEPS, SHUFFLED_ROOMS);
    spanning(SHUFFLED_ROOMS, SHUFFLED_STEPS, cluster)
        .forEach((strategy, count) -> print("%-8s %,7d", strategy, count));
  }
}
