package org.dbam.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dbam.analysis.Session.FOR_EVER;
import static org.dbam.reaction.simulation.WatchedRun.Trait.FED;
import static org.dbam.reaction.simulation.WatchedRun.Trait.FRAGILE;
import static org.dbam.reaction.simulation.WatchedRun.Trait.LOCKSTEP;
import static org.dbam.reaction.simulation.WatchedRun.Trait.REBALANCED;

import java.util.List;
import org.dbam.core.Model;
import org.dbam.oracle.FiniteModels;
import org.dbam.oracle.RandomModels;
import org.dbam.oracle.RandomProperties.Reach;
import org.dbam.reaction.MachineException;
import org.dbam.reaction.Plugins;
import org.dbam.reaction.simulation.WatchedRun.Plan;
import org.dbam.reaction.simulation.WatchedRun.Trait;
import org.dbam.rules.BigLanguage;
import org.junit.jupiter.api.Test;

/**
 * Random properties on random runs: a monitor's findings are the oracle's, and those of the run's
 * history. A failure names its seed: {@code -Dseeds.from=S -Dseeds=1} runs it again, and a larger
 * count runs more.
 */
class RandomMonitorsTest {
  private static final long SEEDS = Long.getLong("seeds", 30);
  private static final int RACE = 30;

  private final Coverage coverage = new Coverage();

  private interface Scenario {
    void play(Session session) throws Exception;
  }

  @Test
  void onOneMemberEveryKindOfModelGivesTheOraclesFindings() {
    long seeds = 2 * SEEDS;
    tryAll(
        seeds,
        session -> {
          session.start(session.anyModel(), Reach.ANY, 1, "subtree");
          session.runInLegs();
          session.check();
        });

    coverage.assertAtLeast(seeds, "HOLDS", "VIOLATED");
    coverage.assertAtLeast(seeds / 2.0, "UNKNOWN", "late violation", "blame");
    coverage.assertAtLeast(seeds / 30.0, "deadline in a state", "instantaneous");
    coverage.assertAtLeast(seeds / 100.0, Coverage.COMMON.toArray(String[]::new));
    coverage.assertAtLeast(seeds / 100.0, Coverage.OF_ONE_RUN.toArray(String[]::new));
  }

  @Test
  void runsThatEndInADeadlockGiveTheOraclesFindings() {
    tryAll(
        2 * SEEDS,
        session -> {
          String model = FiniteModels.doomed(session.seed);
          session.start(
              model, session.pick(Reach.values()), session.pick(1, 1, 3), session.anyPartition());
          session.runInLegs();
          session.runInLegs();
          session.check();
        });

    coverage.assertAtLeast(SEEDS / 2.0, "deadlocked", "HOLDS", "VIOLATED");
  }

  @Test
  void onSeveralMembersPatternsThatSpanThemGiveTheOraclesFindings() {
    tryAll(
        SEEDS,
        session -> {
          Trait[] traits = session.someOf(LOCKSTEP, REBALANCED);
          session.start(session.anyModel(), session.pick(Reach.values()), traits);
          session.runInLegs();
          session.check();
        });

    coverage.assertAtLeast(SEEDS / 2.0, "HOLDS", "VIOLATED", "UNKNOWN", "late violation");
    coverage.assertAtLeast(SEEDS / 2.0, "in lockstep", "spanning");
    coverage.assertAtLeast(SEEDS / 30.0, "vetoes");
  }

  @Test
  void rebalancingLeavesTheFindingsTheOracles() {
    tryAll(
        SEEDS / 6.0,
        session -> {
          // The members first look at their loads after 256 steps.
          session.delay = () -> session.random.nextInt(256, 280);
          session.start(
              FiniteModels.text(session.seed, 6), session.pick(Reach.values()), REBALANCED);
          session.run.run(280, FOR_EVER);
          session.check();
        });

    coverage.assertAtLeast(SEEDS / 6.0, "migrations", "late violation");
  }

  @Test
  void membersThatRaceUnderPatternsOfOneNodeGiveTheOraclesFindings() {
    tryAll(
        SEEDS,
        session -> {
          session.delay = () -> session.random.nextInt(RACE);
          session.start(session.racingModel(), Reach.NODE);
          session.run.run(RACE, FOR_EVER);
          session.check();
        });

    assertTheyRaced();
  }

  @Test
  void membersThatRaceUnderPatternsOfOneTreeGiveTheOraclesFindings() {
    tryAll(
        SEEDS,
        session -> {
          session.delay = () -> session.random.nextInt(RACE);
          String model = session.pick(session.racingModel(), FiniteModels.text(session.seed, 12));
          session.start(model, Reach.TREE, session.pick(2, 3, 4), "subtree");
          session.run.run(RACE, FOR_EVER);
          session.check();
        });

    assertTheyRaced();
  }

  @Test
  void countsAndSumsAreRightInEveryState() {
    tryAll(
        SEEDS,
        session -> {
          session.write(RandomModels.text(session.seed));
          session.takeCensus(
              session.model, Reach.ANY, session.plan(session.pick(1, 1, 3), "hash"), 12);
        });

    coverage.assertAtLeast(7 * SEEDS, "HOLDS");
  }

  @Test
  void countsAndSumsAreRightInEveryStateBetweenReactionsThatRace() {
    tryAll(
        SEEDS,
        session -> {
          session.write(FiniteModels.market(session.seed, session.pick(3, 6)));
          Plan plan =
              new Plan(
                  3, "subtree", Plugins.onClassPath().policy("random", session.model), List.of());
          session.takeCensus(session.model, Reach.TREE, plan, 2 * RACE);
        });

    coverage.assertAtLeast(7 * SEEDS, "HOLDS");
    coverage.assertAtLeast(3 * SEEDS, "spanning while concurrent");
  }

  @Test
  void countsAndSumsAreRightInCrowds() {
    tryAll(
        SEEDS / 10.0,
        session -> {
          Model small = BigLanguage.parse(FiniteModels.market(session.seed, 3)).model();
          session.write(FiniteModels.market(session.seed, 700));
          session.takeCensus(small, Reach.TREE, session.plan(session.pick(1, 2), "subtree"), 10);
        });

    coverage.assertAtLeast(SEEDS / 2.0, "HOLDS");
  }

  @Test
  void fedRunsWithEqualTimestampsGiveTheOraclesFindings() {
    tryAll(
        SEEDS,
        session -> {
          int members = session.pick(1, 1, 2, 3, 4);
          session.start(session.anyModel(), Reach.ANY, members, session.anyPartition(), FED);
          for (int update = 0; update < 10; update++) {
            session.run.feed();
            session.noteSettled();
          }
          if (session.model.kind() != Model.Kind.SBRS) {
            session.run.idle(session.pick(0.0, 0.5, 1.0));
          }
          session.check();
        });

    coverage.assertAtLeast(SEEDS / 2.0, "HOLDS", "VIOLATED", "UNKNOWN", "late violation");
    coverage.assertAtLeast(SEEDS, "equal times");
  }

  @Test
  void lossesAndJoinsLeaveNoVerdictWrongOrToldTwice() {
    tryAll(
        SEEDS,
        session -> {
          boolean fed = session.random.nextInt(4) == 0;
          session.start(
              session.random.nextBoolean() ? session.anyModel() : session.racingModel(),
              session.pick(Reach.values()),
              fed ? new Trait[] {FRAGILE, FED} : new Trait[] {FRAGILE});
          session.run.onRecovery(session::checkOutOfTouch);
          for (int leg = 0; leg < 5; leg++) {
            session.run.ambush();
            if (session.random.nextInt(3) == 0) {
              session.run.join();
            }
            if (fed) {
              session.run.feed();
            } else {
              session.runOneLeg();
            }
            session.noteSettled();
          }
          session.check();
        });

    coverage.assertAtLeast(SEEDS / 2.0, "HOLDS", "VIOLATED", "late violation", "out of touch");
    coverage.assertAtLeast(SEEDS / 10.0, "concurrent");
  }

  @Test
  void aLossThatEndsTheRunLeavesOnlyWhatWasSettled() {
    tryAll(
        SEEDS / 3.0,
        session -> {
          session.start(session.racingModel(), session.pick(Reach.values()), FRAGILE);
          session.run.run(6, FOR_EVER);
          session.check();
          session.run.wreck();
          assertThatThrownBy(session.run::summary).isInstanceOf(MachineException.class);
          session.checkOutOfTouch();
          assertThat(session.monitor.findings()).containsAll(session.settled);
        });

    coverage.assertAtLeast(SEEDS / 3.0, "out of touch");
  }

  @Test
  void aMachineThatNobodyListensToStopsInTheFirstStateThatViolates() {
    tryAll(
        SEEDS,
        session -> {
          session.write(session.anyModel());
          session.makeUp(Reach.ANY, 2);
          session.checkStop();
        });

    coverage.assertAtLeast(SEEDS / 4.0, "stopped late");
  }

  private void assertTheyRaced() {
    coverage.assertAtLeast(SEEDS / 3.0, "concurrent");
    coverage.assertAtLeast(SEEDS, "HOLDS", "VIOLATED", "late violation");
    coverage.assertAtLeast(3 * SEEDS, "spanning while concurrent");
    coverage.assertAtLeast(SEEDS / 2.0, "aborts");
  }

  private void tryAll(double seeds, Scenario scenario) {
    for (long seed = Coverage.FIRST_SEED; seed < Coverage.FIRST_SEED + seeds; seed++) {
      Session session = new Session(seed, coverage);
      try {
        scenario.play(session);
      } catch (Exception | AssertionError e) {
        throw new AssertionError("seed %d: %s%n%s".formatted(seed, e, session.description), e);
      }
    }
  }
}
