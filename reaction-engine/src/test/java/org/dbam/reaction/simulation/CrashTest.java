package org.dbam.reaction.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.dbam.core.Model;
import org.dbam.oracle.RandomModels;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.reaction.Agent;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.MachineException;
import org.dbam.reaction.Move;
import org.dbam.reaction.Summary;
import org.dbam.reaction.internal.commit.CommitMessage;
import org.dbam.reaction.internal.member.Order;
import org.dbam.reaction.internal.member.Tuning;
import org.dbam.reaction.internal.policy.Policies;
import org.dbam.rules.BigLanguage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A run goes on from its last epoch, wherever a member dies, and nothing shown is undone. */
class CrashTest {
  private static final List<String> PARTITIONS =
      List.of("subtree", "hash", "subjects:P", "subjects:P,Q,A");
  private static final String BUY = "P.(A | id) || Q.(B | id) --> P.(B | id) || Q.(A | id)";
  private static final String SELL = "P.(B | id) || Q.(A | id) --> P.(A | id) || Q.(B | id)";
  private static final Model MARKET = market(3);

  private static final ExecutionPolicy COUNTING =
      new ExecutionPolicy() {
        @Override
        public void fired(Agent self, Move move) {
          self.remember("moves", self.recall("moves", 0) + 1);
        }
      };

  /** Kills one end of the n-th message of some sort, just before it would arrive. */
  private static final class Assassin implements SimulatedNetwork.Observer {
    final FragileSite site;
    final Predicate<Message> counts;
    final boolean sender;
    int countdown;
    Message victim;

    Assassin(FragileSite site, Predicate<Message> counts, int nth, boolean sender) {
      this.site = site;
      this.counts = counts;
      this.sender = sender;
      countdown = nth;
      site.observer = this;
    }

    @Override
    public void delivering(int from, int to, Message message) {
      if (counts.test(message) && countdown-- == 0) {
        victim = message;
        int client = site.network.members().size();
        site.kill(to == client || (sender && from != client) ? from : to);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"subtree,true", "subtree,false", "hash,true", "hash,false"})
  void aCrashAtEachStepOfTheCommitProtocolInTurnLeavesNoReactionHalfApplied(
      String partition, boolean sender) {
    Set<Class<?>> steps = new HashSet<>();
    int torn = 0;
    int seed =
        IntStream.range(0, 100).filter(one -> rollsBack(partition, one)).findFirst().orElseThrow();
    for (int nth = 0; ; nth++) {
      Trial trial = Trial.fragile(MARKET, 3, partition, Policies.RANDOM, Trial.EXACT, seed);
      SimulatedNetwork first = trial.site().network;
      Assassin assassin = new Assassin(trial.site(), CommitMessage.class::isInstance, nth, sender);
      Summary summary = trial.runUnchecked(12);
      if (assassin.victim == null) {
        break;
      }
      assertWhole(trial, summary, 12);
      assertThat(summary.members()).hasSize(2);
      assertThat(summary.traffic().recoveries()).isEqualTo(1);
      assertThat(summary.controls().values()).containsExactly(3L, 3L, 6L, 6L);
      steps.add(assassin.victim.getClass());
      torn += first.hasTornCommit() ? 1 : 0;
    }
    assertThat(steps).containsExactlyInAnyOrder(CommitMessage.class.getPermittedSubclasses());
    assertThat(torn).as("crashes after which only some members had committed").isPositive();
  }

  @Test
  void aCrashAtEachMessageOfStoringAnEpochFallsBackToTheOneBefore() {
    for (int nth = 0; nth < 12; nth++) {
      Trial trial = Trial.fragile(MARKET, 3, "subtree", Policies.RANDOM, Trial.EXACT, 2);
      Assassin assassin = new Assassin(trial.site(), Order.Save.class::isInstance, nth, false);
      assertWhole(trial, trial.runUnchecked(40), 40);
      assertThat(assassin.victim).isNotNull();
    }
  }

  @Test
  void aSecondCrashAtEachMessageOfTheRecoveryIsRecoveredFromToo() {
    int crashes = 0;
    for (int nth = 0; nth < 80; nth++) {
      Trial trial = Trial.fragile(MARKET, 4, "hash", Policies.RANDOM, Trial.EXACT, 2);
      trial.runUnchecked(5);
      trial.site().kill(1);
      new Assassin(trial.site(), message -> true, nth, nth % 2 == 0);
      Summary summary = trial.runUnchecked(5);
      assertWhole(trial, summary, 10);
      crashes += (int) summary.traffic().recoveries();
    }
    assertThat(crashes).isGreaterThan(120);
  }

  @Test
  void randomModelsSurviveRandomLossesAndJoinsWithTheirOverlayAndAtomsRight() {
    long recoveries = 0;
    for (int seed = 0; seed < Integer.getInteger("seeds", 60); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Model model =
          BigLanguage.parse(
                  seed % 2 == 0 ? RandomModels.text(seed) : RandomModels.wholeLanguage(seed))
              .model();
      ExecutionPolicy policy = seed % 3 == 0 ? COUNTING : Policies.RANDOM;
      Trial trial =
          Trial.fragile(model, 5, PARTITIONS.get(random.nextInt(4)), policy, Trial.EXACT, seed);
      Summary summary = trial.runUnchecked(0);
      for (int leg = 0; leg < 4 && summary.nodes() <= Trial.ORACLE_LIMIT; leg++) {
        new Assassin(trial.site(), message -> true, random.nextInt(300), random.nextBoolean());
        if (random.nextInt(3) == 0) {
          trial.site().join();
        }
        summary = trial.runUnchecked(4);
        assertThat(summary.reactions() + summary.instantaneous())
            .as("seed %d", seed)
            .isEqualTo(trial.trace().size());
        trial.assertTraceEndsInTheMembersState();
        trial.assertIndexIsRight();
      }
      recoveries += summary.traffic().recoveries();
    }
    assertThat(recoveries).isGreaterThan(50);
  }

  @Test
  void memoriesGoBackWithTheStateAndFollowTheirAgents() {
    Trial trial = Trial.fragile(market(20), 4, "subjects:P", COUNTING, Tuning.STANDARD, 3);
    new Assassin(trial.site(), CommitMessage.Commit.class::isInstance, 150, false);
    Summary summary = trial.runUnchecked(200);

    assertThat(summary.traffic().recoveries()).isEqualTo(1);
    assertThat(trial.memories().get(Agent.ENVIRONMENT).get("moves").asDouble()).isEqualTo(200);
    assertThat(trial.memories().values().stream().mapToDouble(m -> m.get("moves").asDouble()).sum())
        .isEqualTo(400);
  }

  @Test
  void theSurvivorsShareOutTheStateEvenlyAndANewMemberGetsItsShare() {
    Trial trial = Trial.fragile(market(2000), 4, "subtree", Policies.RANDOM, Tuning.STANDARD, 1);
    trial.runUnchecked(10);
    trial.site().kill(2);
    assertThat(trial.runUnchecked(10).members())
        .hasSize(3)
        .allMatch(load -> Math.abs(load.nodes() - 4000) < 200);

    trial.site().join();
    trial.site().join();
    Summary summary = trial.runUnchecked(100);
    assertThat(summary.members()).hasSize(5).allMatch(load -> Math.abs(load.nodes() - 2400) < 200);
    assertThat(summary.members().stream().mapToLong(Summary.Load::reactions).sum()).isEqualTo(120);
    assertThat(summary.traffic().recoveries()).isEqualTo(1);
  }

  @Test
  void anEpochStoresOnlyThePagesThatChangedAndTheOldOnesAreRemoved() {
    Model model = Models.of("par(50000, C) | A", "A --> B", "B --> A");
    Trial trial = Trial.fragile(model, 2, "subtree", Policies.RANDOM, Tuning.STANDARD, 1);
    int whole = trial.site().written;
    assertThat(whole).isGreaterThan(20);
    for (int step = 0; step < 5; step++) {
      trial.runUnchecked(1);
    }
    assertThat(trial.site().written).isEqualTo(whole + 5);
    assertThat(trial.site().pages).hasSize(whole);
  }

  @Test
  void aRunThatHasLostEveryCopyOfAPageStopsAndSaysSo() {
    Trial trial = Trial.fragile(MARKET, 3, "subtree", Policies.RANDOM, Trial.EXACT, 2);
    trial.runUnchecked(5);
    trial.site().kill(0);
    trial.site().pages.keySet().removeIf(key -> key.member() == 1);
    assertThatThrownBy(() -> trial.runUnchecked(5))
        .isInstanceOf(MachineException.class)
        .hasMessageContaining("every copy of a part of the state has been lost");
  }

  private static boolean rollsBack(String partition, int seed) {
    Trial trial = Trial.fragile(MARKET, 3, partition, Policies.RANDOM, Trial.EXACT, seed);
    Assassin assassin =
        new Assassin(trial.site(), CommitMessage.Rollback.class::isInstance, 0, true);
    trial.runUnchecked(12);
    return assassin.victim != null;
  }

  private static void assertWhole(Trial trial, Summary summary, int steps) {
    assertThat(summary.reactions()).isEqualTo(steps);
    assertThat(summary.rules().values().stream().mapToLong(Long::longValue).sum()).isEqualTo(steps);
    assertThat(trial.trace()).hasSize(steps);
    trial.assertTraceEndsInTheMembersState();
    trial.assertIndexIsRight();
  }

  private static Model market(int size) {
    return Models.of("par(%1$d, P.(A | A)) | par(%1$d, Q.(B | B))".formatted(size), BUY, SELL);
  }
}
