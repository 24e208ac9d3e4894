package org.dbam.benchmarks.internal.projection;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.dbam.benchmarks.internal.measure.Stint;
import org.dbam.core.Model;
import org.dbam.reaction.Plugins;
import org.dbam.reaction.Summary;
import org.dbam.reaction.internal.member.Setup;
import org.dbam.reaction.internal.plugin.Casting;
import org.dbam.reaction.internal.remote.Blueprint;
import org.dbam.reaction.internal.run.Cadence;
import org.dbam.reaction.internal.run.Commons;
import org.dbam.reaction.internal.run.Run;
import org.dbam.reaction.internal.run.Supervisor;
import org.dbam.reaction.internal.simulation.Simulator;

/**
 * What some reactions took on simulated members. It is the same on every run and every computer.
 *
 * @param proposed the reactions that each member fired or proposed
 */
record Counts(
    long reactions, long spanning, long aborts, long ticks, List<Long> proposed, Ledger ledger) {
  private static final long SEED = 1;

  /** Counts some steps, after as many in which the members find their pace. */
  static Counts of(Model model, int members, long steps) {
    Blueprint.Choices choices = new Blueprint.Choices("subtree", "random", List.of());
    Setup setup = Commons.share(Casting.setup(model, choices, SEED, Plugins.onClassPath()), false);
    Ticks ticks = new Ticks(members);
    try (Supervisor supervisor =
        new Supervisor(
            setup,
            () -> new Simulator(setup, members, ticks, null),
            new Run.Options(false, false),
            new Supervisor.Keeping(new Cadence(Duration.ZERO, () -> 0), null, null),
            () -> false)) {
      advance(supervisor, steps);
      Summary before = summary(supervisor);
      Ledger ledger = new Ledger(members);
      long start = ticks.now();
      ticks.enterIn(ledger);
      advance(supervisor, steps);
      ticks.enterIn(null);
      long elapsed = ticks.now() - start;
      return between(before, summary(supervisor), elapsed, ledger);
    }
  }

  int members() {
    return proposed.size();
  }

  /** Divides a count among all reactions. */
  double perReaction(long count) {
    return (double) count / reactions;
  }

  /** Divides a count of one address among one member's share of the reactions. */
  double perShare(long count) {
    return perReaction(count) * members();
  }

  private static void advance(Supervisor supervisor, long steps) {
    Summary.Stop stop = supervisor.run(steps, Double.POSITIVE_INFINITY, null, done -> {});
    if (stop != Summary.Stop.STEPS) {
      throw new IllegalStateException("the workload stopped early: " + stop);
    }
  }

  private static Summary summary(Supervisor supervisor) {
    return supervisor.read(run -> run.summary(Summary.Stop.STEPS));
  }

  private static Counts between(Summary before, Summary after, long ticks, Ledger ledger) {
    Stint stint = Stint.between(before, after);
    return new Counts(
        stint.reactions(),
        stint.spanning(),
        after.traffic().aborts() - before.traffic().aborts(),
        ticks,
        IntStream.range(0, after.members().size())
            .mapToObj(
                at -> after.members().get(at).reactions() - before.members().get(at).reactions())
            .toList(),
        ledger);
  }
}
