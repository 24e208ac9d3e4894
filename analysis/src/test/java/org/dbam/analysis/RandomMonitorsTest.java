package org.dbam.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dbam.reaction.simulation.WatchedRun.Trait.FED;
import static org.dbam.reaction.simulation.WatchedRun.Trait.FRAGILE;
import static org.dbam.reaction.simulation.WatchedRun.Trait.LOCKSTEP;
import static org.dbam.reaction.simulation.WatchedRun.Trait.REBALANCED;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.dbam.core.Model;
import org.dbam.oracle.FiniteModels;
import org.dbam.oracle.Property;
import org.dbam.oracle.RandomModels;
import org.dbam.oracle.RandomProperties;
import org.dbam.oracle.RandomProperties.Reach;
import org.dbam.oracle.Timeline;
import org.dbam.reaction.Agent;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.Machine;
import org.dbam.reaction.MachineException;
import org.dbam.reaction.Move;
import org.dbam.reaction.Plugins;
import org.dbam.reaction.Summary;
import org.dbam.reaction.TraceReader;
import org.dbam.reaction.simulation.Recording;
import org.dbam.reaction.simulation.WatchedRun;
import org.dbam.reaction.simulation.WatchedRun.Plan;
import org.dbam.reaction.simulation.WatchedRun.Trait;
import org.dbam.rules.BigLanguage;
import org.dbam.rules.ModelFile;
import org.junit.jupiter.api.Test;

/**
 * Random properties on random runs: a monitor's findings are the oracle's, and those of the run's
 * history. A failure names its seed: {@code -Dseeds.from=S -Dseeds=1} runs it again, and a larger
 * count runs more.
 */
class RandomMonitorsTest {
  private static final long SEEDS = Long.getLong("seeds", 30);
  private static final int PROPERTIES = 8;
  private static final int RACE = 30;
  private static final double FOR_EVER = Double.POSITIVE_INFINITY;
  private static final List<String> PARTITIONS =
      List.of("subtree", "hash", "subjects:P", "subjects:P,Q,A");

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
          session.write(session.anyModel(), Reach.ANY, 2);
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
      Session session = new Session(seed);
      try {
        scenario.play(session);
      } catch (Exception | AssertionError e) {
        throw new AssertionError("seed %d: %s%n%s".formatted(seed, e, session.description), e);
      }
    }
  }

  /** Refuses every third move that it is asked about. */
  private static final class Moody implements ExecutionPolicy {
    private int asked;

    @Override
    public boolean accepts(Agent self, Move move) {
      return ++asked % 3 != 0;
    }
  }

  /** One model, with some properties and one run. */
  private final class Session {
    final long seed;
    final SplittableRandom random;
    final List<Finding> told = new ArrayList<>();
    final List<Finding> settled = new ArrayList<>();
    IntSupplier delay;
    String description = "";
    Model model;
    List<Property> properties;
    PropertyFile file;
    Monitor monitor;
    WatchedRun run;

    Session(long seed) {
      this.seed = seed;
      random = new SplittableRandom(seed).split();
      delay = () -> model.kind() == Model.Kind.SBRS ? random.nextInt(2) : random.nextInt(5);
    }

    String anyModel() {
      return random.nextInt(3) == 0 ? racingModel() : RandomModels.wholeLanguage(seed);
    }

    String racingModel() {
      return random.nextBoolean()
          ? RandomModels.text(seed)
          : FiniteModels.text(seed, random.nextInt(3, 13));
    }

    String anyPartition() {
      return PARTITIONS.get(random.nextInt(PARTITIONS.size()));
    }

    @SafeVarargs
    final <T> T pick(T... choices) {
      return choices[random.nextInt(choices.length)];
    }

    Trait[] someOf(Trait... traits) {
      return Stream.of(traits).filter(trait -> random.nextBoolean()).toArray(Trait[]::new);
    }

    void write(String text, Reach reach, int count) {
      description = text;
      ModelFile source = BigLanguage.parse(text);
      model = source.model();
      // Most properties are soon decided, so some are put off, to see the later part of the run.
      properties =
          RandomProperties.ofOneRun(model, seed, count, reach).stream()
              .map(it -> random.nextBoolean() ? it : it.delayed(delay.getAsInt()))
              .toList();
      description += RandomProperties.text(properties);
      file = PropertyFile.parse(RandomProperties.text(properties), source);
    }

    void start(String text, Reach reach, Trait... traits) {
      start(text, reach, pick(2, 3, 4), anyPartition(), traits);
    }

    void start(String text, Reach reach, int members, String partition, Trait... traits) {
      write(text, reach, PROPERTIES);
      Plugins plugins = Plugins.onClassPath();
      ExecutionPolicy policy =
          random.nextInt(4) > 0
              ? plugins.policy("random", model)
              : pick(plugins.policy("fair", model), new Moody());
      Plan plan = new Plan(members, partition, policy, List.of(traits));
      description += plan;
      monitor = Monitor.of(file).keepGoing().onViolation(told::add);
      run = new WatchedRun(model, monitor, plan, seed);
    }

    void runInLegs() {
      for (int leg = random.nextInt(4); leg >= 0; leg--) {
        runOneLeg();
        noteSettled();
      }
    }

    void runOneLeg() {
      if (model.kind() == Model.Kind.SBRS && random.nextBoolean()) {
        double quarters = Math.floor(4 * run.summary().time());
        run.run(15, (quarters + pick(1, 1, 2, 4)) / 4);
      } else {
        run.run(random.nextInt(8), FOR_EVER);
      }
    }

    void noteSettled() {
      monitor.findings().stream().filter(Finding::settled).forEach(settled::add);
    }

    void checkOutOfTouch() {
      noteSettled();
      for (Finding finding : monitor.findings()) {
        if (!finding.settled()) {
          assertThat(finding.verdict()).as("%s", finding).isEqualTo(Verdict.UNKNOWN);
          coverage.add("out of touch", 1);
        }
      }
    }

    void check() throws Exception {
      Summary summary = run.summary();
      noteSettled();
      List<Finding> findings = monitor.findings();
      audit(findings, run.recording());
      assertThat(findings).as("what was settled on the way").containsAll(settled);
      assertThat(told)
          .containsExactlyInAnyOrderElementsOf(
              findings.stream().filter(finding -> finding.violation() != null).toList());

      boolean concurrent = !summary.scheduling().lockstep();
      coverage.add(concurrent ? "concurrent" : "in lockstep", 1);
      coverage.add("spanning", summary.traffic().distributed());
      coverage.add("spanning while concurrent", concurrent ? summary.traffic().distributed() : 0);
      coverage.add("aborts", summary.traffic().aborts());
      coverage.add("migrations", summary.traffic().migrations());
      coverage.add("vetoes", summary.vetoes());
      coverage.addIf("instantaneous", summary.instantaneous() > 0);
    }

    /** The same seed gives the same run with a listener, which shows what the first must find. */
    void checkStop() throws Exception {
      Monitor stopping = Monitor.of(file);
      Summary summary;
      try (Machine machine = Machine.builder(model).seed(seed).watch(stopping).start()) {
        summary = machine.run(5);
      }
      Recording recording = new Recording(model, false);
      Monitor going = Monitor.of(file).keepGoing();
      try (Machine machine =
          Machine.builder(model).seed(seed).watch(going).onReaction(recording::add).start()) {
        machine.run(5);
      }
      audit(going.findings(), recording);
      List<Finding> violated =
          going.findings().stream().filter(f -> f.violation() != null).toList();
      long first = violated.stream().mapToLong(f -> f.violation().step()).min().orElse(-1);
      if (first < 0) {
        assertThat(stopping.findings()).isEqualTo(going.findings());
      } else {
        // Only the next step shows that a state was no deadlock, or that it outlasted a deadline.
        boolean late = description.contains("deadlock") || model.kind() == Model.Kind.SBRS;
        assertThat(summary.reactions()).isBetween(first, late ? first + 1 : first);
        assertThat(stopping.findings()).containsAnyElementsOf(violated);
      }
      coverage.addIf("stopped late", first > 0);
    }

    private void audit(List<Finding> findings, Recording recording) throws Exception {
      Timeline timeline = recording.timeline();
      for (int index = 0; index < findings.size(); index++) {
        Finding finding = findings.get(index);
        try {
          Audit.check(finding, properties.get(index), timeline);
        } catch (AssertionError e) {
          throw new AssertionError(
              "%s%n%s%n%s%s".formatted(e.getMessage(), finding, properties.get(index), timeline),
              e);
        }
        count(finding, properties.get(index), timeline);
      }
      TraceReader trace = TraceReader.open("trace", new ByteArrayInputStream(recording.trace()));
      List<Finding> recorded = History.fold(model, trace).check(file);
      assertThat(Audit.withoutBlame(recorded))
          .containsExactlyInAnyOrderElementsOf(Audit.withoutBlame(findings));
      recorded.forEach(finding -> Audit.checkBlame(finding, timeline));

      coverage.addIf("deadlocked", timeline.isDeadlock(timeline.last()));
      for (int step = 0; step < timeline.last(); step++) {
        coverage.addIf("equal times", timeline.time(step) == timeline.time(step + 1));
      }
    }

    private void count(Finding finding, Property property, Timeline timeline) {
      coverage.add(property, finding.verdict());
      Finding.Violation violation = finding.violation();
      if (violation != null) {
        coverage.addIf("late violation", violation.step() > 1);
        coverage.addIf("blame", !violation.nodes().isEmpty());
        coverage.addIf(
            "deadline in a state", violation.time() > timeline.time((int) violation.step()) + 1e-6);
      }
    }
  }
}
