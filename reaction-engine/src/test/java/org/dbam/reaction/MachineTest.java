package org.dbam.reaction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.dbam.core.Model;
import org.dbam.rules.BigLanguage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MachineTest {
  private static final Model FLIP = model("par(50, A)", "A --> B; react back = B --> A", "r, back");

  @Test
  void aSeedFixesTheRunOnOneMember() {
    assertThat(trace(FLIP, 7, 2000)).hasSize(2000).isEqualTo(trace(FLIP, 7, 2000));
    assertThat(trace(FLIP, 7, 2000)).isNotEqualTo(trace(FLIP, 8, 2000));
  }

  @Test
  void aSecondRunGoesOnFromTheFirst() {
    try (Machine machine = Machine.builder(model("par(5, A)", "A --> B", "r")).start()) {
      assertThat(machine.run(3).stopped()).isEqualTo(Summary.Stop.STEPS);
      assertThat(machine.match().rules()).containsEntry("r", 2L);
      Summary end = machine.run(3);
      assertThat(end.stopped()).isEqualTo(Summary.Stop.DEADLOCK);
      assertThat(end.reactions()).isEqualTo(5);
    }
  }

  @Test
  void aListenerThatIsDroppedHearsNoMoreAndChangesNothing() {
    List<Reaction> heard = new ArrayList<>();
    try (Machine dropped = Machine.builder(FLIP).seed(7).onReaction(heard::add).start();
        Machine plain = Machine.builder(FLIP).seed(7).start()) {
      dropped.run(10);
      dropped.stopListening();
      dropped.run(990);
      plain.run(1000);
      assertThat(heard).isEqualTo(trace(FLIP, 7, 10));
      assertThat(dropped.nodes()).isEqualTo(plain.nodes());
    }
  }

  @Test
  void aReplayTellsTheIdentityOfEachNodeOfItsState() throws IllegalReactionException {
    Model model = model("P.A | B", "P.A --> P.(A | C)", "r");
    Replay replay = new Replay(model);
    assertThat(replay.identities()).containsExactly(0L, 1L, 2L);

    Reaction step = trace(model, 1, 1).get(0);
    replay.apply(step);
    assertThat(replay.identities()).containsExactly(0L, 1L, step.created().get(0), 2L);
    assertThat(replay.state().control(2)).hasToString("C");
  }

  @Test
  void aClosedMachineSaysSo() {
    Machine machine = Machine.builder(FLIP).start();
    machine.run(1);
    machine.close();
    assertThatThrownBy(() -> machine.run(1)).hasMessage("the machine is closed");
  }

  @Test
  void stoppingEndsARunWithEveryReactionReported() {
    AtomicReference<Machine> running = new AtomicReference<>();
    List<Reaction> trace = new ArrayList<>();
    Machine.Builder builder =
        Machine.builder(FLIP).onReaction(trace::add).onProgress(done -> running.get().stop());
    try (Machine machine = builder.start()) {
      running.set(machine);
      Summary summary = machine.run(Long.MAX_VALUE);
      assertThat(summary.stopped()).isEqualTo(Summary.Stop.INTERRUPTED);
      assertThat(summary.reactions()).isPositive().isEqualTo(trace.size());
    }
  }

  /** The second rule matches what the first leaves, and so shows who has kept an identity. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "K(1); K(2); [0]",
        "A; B; [0]",
        "A | B; B | C; [1, 0]",
        "P.A | Q.A; Q.A | P.1; [2, 3, 0]",
        "P.A | Q.1; P.1 | Q.A; [0, 2, 1]",
        "A | P.B; Q.B; [1, 2]",
        "P.A; P.Q.A; [0, 3, 1]"
      })
  void nodesKeepTheirIdentitiesByNameAndThenByPlace(String redex, String reactum, String kept) {
    String rules = "%s --> %s; react look = %s --> %s".formatted(redex, reactum, reactum, reactum);
    List<Reaction> trace = trace(model(redex, rules, "r, look"), 1, 2);
    assertThat(trace.get(1).nodes()).hasToString(kept);
  }

  @Test
  void replayRefusesAStepWithItsReasonAndChangesNothing() throws IllegalReactionException {
    Model model = model("P.A | P.B", "P.id --> P.id | C if A in param", "r");
    Reaction step = trace(model, 1, 1).get(0);
    Replay replay = new Replay(model);
    assertRefused(replay, with(step, List.of(2L), step.created()), "condition");
    assertRefused(replay, with(step, List.of(1L), step.created()), "node 1 has the control A");
    assertRefused(replay, with(step, List.of(9L), step.created()), "no node 9");
    assertRefused(replay, with(step, step.nodes(), List.of()), "the rule creates 1");
    assertRefused(replay, with(step, step.nodes(), List.of(3L)), "3 is not new");
    assertThat(replay.state()).isEqualTo(model.initial());
    replay.apply(step);
    assertThat(replay.state().nodes()).isEqualTo(5);
    assertRefused(replay, step, "is not new");
  }

  @Test
  void anUnknownStrategyOrSubjectIsRefusedWithTheKnownOnes() {
    assertThatThrownBy(() -> Machine.builder(FLIP).partition("tree"))
        .hasMessageContaining("subtree, hash");
    assertThatThrownBy(() -> Machine.builder(FLIP).partition("subjects:A,Z"))
        .hasMessageContainingAll("'Z'", "P, Q");
  }

  private static Reaction with(Reaction step, List<Long> nodes, List<Long> created) {
    return new Reaction(step.rule(), nodes, step.links(), created);
  }

  private static void assertRefused(Replay replay, Reaction step, String reason) {
    assertThatThrownBy(() -> replay.apply(step))
        .isInstanceOf(IllegalReactionException.class)
        .hasMessageContaining(reason);
  }

  private static List<Reaction> trace(Model model, long seed, long steps) {
    List<Reaction> trace = new ArrayList<>();
    try (Machine machine = Machine.builder(model).seed(seed).onReaction(trace::add).start()) {
      machine.run(steps);
    }
    return trace;
  }

  private static Model model(String state, String rule, String rules) {
    return BigLanguage.parse(
            """
            ctrl P = 0; ctrl Q = 0; atomic ctrl A = 0; atomic ctrl B = 0; atomic ctrl C = 0;
            atomic fun ctrl K(n) = 0;
            react r = %s; big s = %s;
            begin brs init s; rules = [{%s}]; end
            """
                .formatted(rule, state, rules))
        .model();
  }
}
