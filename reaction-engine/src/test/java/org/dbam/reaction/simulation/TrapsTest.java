package org.dbam.reaction.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.dbam.core.Model;
import org.dbam.oracle.Trap;
import org.dbam.partitioning.internal.NodeImage;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.partitioning.internal.view.Claim;
import org.dbam.reaction.Summary;
import org.dbam.reaction.internal.commit.CommitMessage.Commit;
import org.dbam.reaction.internal.member.Tuning;
import org.dbam.reaction.internal.policy.Policies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each race is harmless as the machine is, and breaks a trace once its safeguard is taken out. */
class TrapsTest {
  private static final int SEEDS = 20;
  private static final int STEPS = 300;

  @Test
  void twoMovesNeverPutANodeInsideItself() {
    assertGuardedBy(Claim.PARENT, Trap.MOVES_MAKE_A_CYCLE);
  }

  @Test
  void aNodeWithoutASiteGainsNoChildElsewhere() {
    assertGuardedBy(Claim.DEGREE, Trap.ANOTHER_CHILD);
  }

  @Test
  void aNodeWithoutASiteGainsNoChildOnAMemberThatHadNone() {
    assertGuardedBy(Claim.HOLDERS, Trap.ANOTHER_CHILD);
  }

  @Test
  void aClosedEdgeGainsNoPointElsewhere() {
    assertGuardedBy(Claim.DEGREE, Trap.ANOTHER_POINT);
  }

  @Test
  void aDroppedParameterGoesWholeFromAllMembers() {
    assertGuardedBy(Claim.DEGREE, Trap.DROPPED_PARAMETER);
  }

  @Test
  void aCopiedParameterIsCopiedAsItIsAtTheCommit() {
    assertGuardedBy(Claim.NODE, Trap.COPIED_PARAMETER);
  }

  @Test
  void aConditionHoldsOnAllMembersAtTheCommit() {
    assertGuardedBy(Claim.DEGREE, Trap.TESTED_PARAMETER);
  }

  @Test
  void aMemberThatOnlyReadKeepsItsLocks() {
    assertGuardedBy(Claim.NODE, Trap.READERS_KEEP_LOCKS);
  }

  /** The two commits come from different members, so neither need arrive before the other. */
  @Test
  void aNodeThatIsSentBackDoesNotArriveBeforeItHasLeft() {
    String rule = "%1$s.(A | id) || %2$s.id || %3$s.id --> %1$s.id || %2$s.(A | id) || %3$s.id";
    Model model =
        Models.withFamilies(
            "par(40, P.A) | par(40, Q.A) | par(80, R.1) | par(80, S.1)",
            "ctrl S = 0; react there = %s; react back = %s;"
                .formatted(rule.formatted("P", "Q", "R"), rule.formatted("Q", "P", "S")),
            "",
            "there, back");
    Tuning eager = new Tuning(Integer.MAX_VALUE, 1, Integer.MAX_VALUE, 64, 0.4);
    for (int seed = 0; seed < SEEDS; seed++) {
      Trial trial = Trial.fragile(model, 4, "subtree", Policies.RANDOM, eager, seed);
      trial.site().network.delay((to, message) -> to == 0 && message instanceof Commit);
      assertThat(trial.runUnchecked(1000).reactions()).isEqualTo(1000);
      trial.assertTraceEndsInTheMembersState();
    }
  }

  @Test
  void nodesMigrateWithTheirParentsAndKeepTheirIdentities() {
    Trial trial = new Trial(Trap.CHURN.model(), 3, "subtree", Trial.EXACT, 1);
    Map<Long, Integer> lastSeenOn = new HashMap<>();
    int migrations = 0;
    for (int leg = 0; leg < 60; leg++) {
      trial.run(3);
      for (NodeImage node : trial.nodes()) {
        Integer before = lastSeenOn.put(node.identity(), node.member());
        migrations += before != null && before != node.member() ? 1 : 0;
        if (Set.of("Sac", "Gene").contains(node.control().toString())) {
          assertThat(node.member()).isEqualTo(node.parent().member());
          assertThat(node.links()).allMatch(edge -> edge.member() == node.member());
        }
      }
    }
    assertThat(migrations).isGreaterThan(50);
  }

  @ParameterizedTest
  @ValueSource(strings = {"subtree", "hash", "subjects:Cell", "subjects:Room,Sac"})
  void churnUnderHeavyContentionLeavesTiesAndAtomsRight(String partition) {
    for (int seed = 0; seed < 10; seed++) {
      Trial trial = new Trial(Trap.CHURN.model(), 2 + seed % 4, partition, Trial.EXACT, seed);
      assertThat(trial.runUnchecked(200).reactions()).isEqualTo(200);
      trial.assertTraceEndsInTheMembersState();
      trial.assertIndexIsRight();
    }
  }

  @Test
  void processesAreBornAndEndWithTheirSubjects() {
    Trial trial = new Trial(Trap.CHURN.model(), 3, "subjects:Cell", Trial.EXACT, 1);
    Set<Long> everLived = new HashSet<>();
    for (int leg = 0; leg < 60; leg++) {
      Summary summary = trial.run(5);
      Set<Long> processes = new HashSet<>();
      trial.nodes().forEach(node -> processes.add(node.process()));
      assertThat(summary.processes()).isEqualTo(processes.size());
      everLived.addAll(processes);
    }
    assertThat(everLived.size()).isGreaterThan(20);
  }

  private static void assertGuardedBy(Claim safeguard, Trap trap) {
    Model model = trap.model();
    race(model, UnaryOperator.identity());
    assertThatThrownBy(() -> race(model, Sabotage.dropping(safeguard)))
        .as("the same runs without the safeguard")
        .isInstanceOfAny(AssertionError.class, RuntimeException.class);
  }

  private static void race(Model model, UnaryOperator<Message> tamper) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Trial trial = new Trial(model, 2 + seed % 4, "hash", Tuning.STANDARD, seed, tamper);
      Summary summary = trial.runUnchecked(STEPS);
      assertThat(summary.reactions()).isEqualTo(STEPS);
      assertThat(summary.traffic().aborts()).isPositive();
      trial.assertTraceEndsInTheMembersState();
    }
  }
}
