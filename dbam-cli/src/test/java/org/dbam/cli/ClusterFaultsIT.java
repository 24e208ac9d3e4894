package org.dbam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.cli.Outcome.dbam;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import org.dbam.benchmarks.Workloads;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Does harm to three members while the packaged command runs on them, and checks what a user sees.
 * The members live on from test to test, as they would in use. See {@code docs/cluster.md}.
 */
@EnabledOnOs(value = OS.LINUX, disabledReason = "needs signals, ss and network namespaces")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Timeout(3600)
class ClusterFaultsIT {
  private static final int ROUNDS = Integer.getInteger("faults.rounds", 1);
  private static final long SEED = Long.getLong("faults.seed", 0);
  private static final int MOST_FAULTS_A_RUN = 8;

  /** A fault comes only while the run has this long to go, so that it is sure to land. */
  private static final int MARGIN_SECONDS = 2;

  private static Lab lab;

  /** The steps a second of the last run, by which the next is sized. */
  private static long speed = 500;

  /** What takes one member away. */
  enum Loss {
    KILL,
    FREEZE,
    SPLIT;

    void strike(int member) throws Exception {
      switch (this) {
        case KILL -> lab.kill(member);
        case FREEZE -> lab.freeze(member);
        case SPLIT -> lab.split(Set.of(member));
      }
    }

    /** Until this has passed, whatever is shown comes from an epoch before the fault. */
    Duration unnoticed() {
      return this == KILL ? Duration.ofMillis(250) : Lab.FAILURE_TIMEOUT.dividedBy(2);
    }
  }

  /** What leaves the client with one member. */
  enum Disaster {
    SPLIT,
    KILL;

    void strike(int spared) throws Exception {
      if (this == SPLIT) {
        lab.split(Set.of(spared, Lab.CLIENT));
      } else {
        lab.kill((spared + 1) % Lab.MEMBERS);
        lab.kill((spared + 2) % Lab.MEMBERS);
      }
    }
  }

  @BeforeAll
  static void openLab() throws Exception {
    lab = new Lab(Files.createTempDirectory(Path.of("target").toAbsolutePath(), "faults-"));
    System.out.println("Faults from seed " + SEED + ", with logs in " + lab.directory());
    lab.open();
  }

  @AfterAll
  static void closeLab() throws Exception {
    lab.close();
    for (int member = 0; member < Lab.MEMBERS; member++) {
      assertThat(lab.log(member)).content().contains("ready").doesNotContain(Lab.PASSWORD);
    }
  }

  @Test
  @Order(1)
  void oneRunFollowsAnother() throws Exception {
    Path model = Models.write(lab.directory(), Workloads.market(20));

    JsonNode matched = Child.run(lab.client("match", model)).json();
    JsonNode ran = Child.run(lab.client("sim", model, "-S", 300, "--runs", 2)).json();

    assertThat(matched.get("rules")).isEqualTo(dbam("match", model, "--json").json().get("rules"));
    assertThat(ran.get("runs").asInt()).isEqualTo(2);
    assertThat(ran.get("reactions").asInt()).isEqualTo(300);
    assertThat(ran.get("members")).hasSize(Lab.MEMBERS);
    assertThat(ran.get("recoveries").asDouble()).isZero();
  }

  @Test
  @Order(2)
  void aSecondClientIsRefusedUntilTheFirstIsKilled() throws Exception {
    try (MarketRun first = new MarketRun(lab, Long.MAX_VALUE, SEED)) {
      first.awaitEpochAfter(Instant.now());

      assertThat(Child.run(lab.client("match", first.model())).failure(3)).contains("another");
      for (int member = 0; member < Lab.MEMBERS; member++) {
        assertListensOnItsTwoPortsAlone(member);
      }
      speed = first.speed();
    }
    JsonNode status = lab.awaitIdle();

    assertThat(status.findValuesAsText("nodes")).containsOnly("0");
  }

  @ParameterizedTest
  @EnumSource
  @Order(3)
  void aRunOutlivesTheLossOfAnyOneMember(Loss loss) throws Exception {
    assumeTrue(loss != Loss.SPLIT || lab.canSplit(), "network namespaces need root");
    Random random = new Random(SEED * 10 + loss.ordinal());
    List<Duration> recoveries = new ArrayList<>();
    while (recoveries.size() < ROUNDS) {
      recoveries.addAll(
          runThrough(loss, Math.min(MOST_FAULTS_A_RUN, ROUNDS - recoveries.size()), random));
    }
    report(loss + " of one member, until the next reaction is shown", recoveries);
  }

  @ParameterizedTest
  @EnumSource
  @Order(4)
  void aRunThatLosesItsMajorityStopsAndSaysWhy(Disaster disaster) throws Exception {
    assumeTrue(disaster != Disaster.SPLIT || lab.canSplit(), "network namespaces need root");
    Random random = new Random(SEED * 10 + 5 + disaster.ordinal());
    List<Duration> waits = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round += 8) {
      lab.restore();
      try (MarketRun run = new MarketRun(lab, Long.MAX_VALUE, random.nextLong())) {
        run.awaitEpochAfter(Instant.now());
        assertThat(awaitChance(run, random)).isTrue();
        Instant struck = Instant.now();
        disaster.strike(random.nextInt(Lab.MEMBERS));

        assertThat(run.assertFails()).contains("majority");
        waits.add(Duration.between(struck, Instant.now()));
      }
    }
    report(disaster + " of the majority, until the run has failed", waits);
  }

  @Test
  @Order(5)
  void statusShowsWhoIsLeftAndASignalStopsThemCleanly() throws Exception {
    JsonNode status = Child.run(lab.client("status")).json();

    for (int member = 0; member < Lab.MEMBERS; member++) {
      boolean up = status.get("members").get(member).get("up").asBoolean();
      assertThat(up).isEqualTo(lab.member(member) != null);
      if (up) {
        assertThat(lab.stop(member)).isZero();
        assertThat(lab.log(member)).content().endsWith(member + " of lab has stopped.\n");
      }
    }
  }

  /** Makes one run with as many of the faults as fit, and returns how long each held it up. */
  private static List<Duration> runThrough(Loss loss, int faults, Random random) throws Exception {
    long steps = speed * (2L * MARGIN_SECONDS + 6L * (faults - 1));
    List<Duration> recoveries = new ArrayList<>();
    lab.restore();
    try (MarketRun run = new MarketRun(lab, steps, random.nextLong())) {
      run.awaitEpochAfter(Instant.now());
      while (recoveries.size() < faults && awaitChance(run, random)) {
        Instant struck = Instant.now();
        loss.strike(random.nextInt(Lab.MEMBERS));
        Instant resumed = run.awaitEpochAfter(struck.plus(loss.unnoticed()));
        recoveries.add(Duration.between(struck, resumed));
        lab.repair();
      }
      assertThat(run.assertFinishes().get("recoveries").asInt())
          .isGreaterThanOrEqualTo(recoveries.size());
      speed = run.speed();
    }
    return recoveries;
  }

  /** Waits for all members and a random moment, and says whether a fault would still land. */
  private static boolean awaitChance(MarketRun run, Random random) throws Exception {
    run.await(lab::isAtFullStrength);
    // Epochs take half a second, so this reaches every part of one.
    Thread.sleep(random.nextInt(600));
    return run.remaining() > MARGIN_SECONDS * Math.max(speed, run.speed());
  }

  private static void assertListensOnItsTwoPortsAlone(int member) throws Exception {
    ProcessBuilder ss =
        new ProcessBuilder(Outcome.words(lab.network().on(member), "ss", "-Hltunp"));
    List<String> addresses =
        Child.run(ss)
            .succeeded()
            .out()
            .lines()
            .filter(line -> line.contains("pid=" + lab.member(member).pid() + ","))
            .map(line -> line.split("\\s+")[4].replaceAll("\\[::ffff:(.*)]", "$1"))
            .toList();
    String[] own = lab.network().address(member).split(":");
    List<String> allowed = new ArrayList<>();
    for (int further = 0; further < 10; further++) {
      allowed.add(own[0] + ":" + (Integer.parseInt(own[1]) + further));
    }
    assertThat(addresses).hasSize(2).contains(allowed.get(0)).isSubsetOf(allowed);
  }

  private static void report(String what, List<Duration> times) {
    List<Double> seconds = times.stream().map(time -> time.toMillis() / 1e3).sorted().toList();
    System.out.printf(
        Locale.ROOT,
        "%s: %d times, median %.1f s, longest %.1f s%n",
        what,
        seconds.size(),
        seconds.get(seconds.size() / 2),
        seconds.get(seconds.size() - 1));
  }
}
