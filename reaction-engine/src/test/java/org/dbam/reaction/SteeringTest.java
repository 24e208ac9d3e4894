package org.dbam.reaction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;
import org.dbam.core.Family;
import org.dbam.core.Model;
import org.dbam.core.Value;
import org.dbam.partitioning.PartitionStrategy;
import org.dbam.rules.BigLanguage;
import org.junit.jupiter.api.Test;

/** Stepping, pausing and reading a machine, and giving it strategies and policies. */
class SteeringTest {
  private static final Model LIVES =
      BigLanguage.parse(
              """
              ctrl Hen = 0; ctrl Fox = 0; atomic ctrl Egg = 0;
              react lay = Hen.1 --> Hen.Egg;
              react hatch = Hen.Egg --> Hen.1 | Hen.1;
              react eat = Fox.1 | Hen.id --> Fox.1 @ [];
              big s = Fox.1 | par(3, Hen.1);
              begin brs init s; rules = [{lay, hatch, eat}]; end
              """)
          .model();

  private static final ExecutionPolicy SPARING =
      new ExecutionPolicy() {
        @Override
        public boolean accepts(Agent self, Move move) {
          return !move.is("eat") || self.recall("moves", 0) < 2;
        }

        @Override
        public void fired(Agent self, Move move) {
          self.remember("moves", self.recall("moves", 0) + 1);
        }
      };

  @Test
  void stepsOneAtATimeAreTheRunThatTheSeedGives() {
    for (String policy : List.of("random", "fair")) {
      List<Reaction> whole = new ArrayList<>();
      Machine.Builder builder =
          Machine.builder(LIVES).policy(policy).policy("Fox", SPARING).seed(4);
      List<Reaction> stepped = new ArrayList<>();
      try (Machine machine = builder.start()) {
        for (int step = 0; step < 30; step++) {
          stepped.add(machine.step().orElseThrow());
        }
        assertThat(machine.summary().reactions()).isEqualTo(30);
      }
      try (Machine machine = builder.onReaction(whole::add).start()) {
        machine.run(30);
      }
      assertThat(stepped).isEqualTo(whole);
    }
  }

  @Test
  void aStepThatCannotBeTakenIsEmptyAndTheSummarySaysWhy() {
    try (Machine machine = Machine.builder(LIVES).policy(new Refusing()).start()) {
      assertThat(machine.step()).isEmpty();
      assertThat(machine.summary().stopped()).isEqualTo(Summary.Stop.VETOED);
    }
  }

  @Test
  void aPausedRunGoesOnWhereItLeftOff() {
    AtomicReference<Machine> self = new AtomicReference<>();
    List<Reaction> heard = new ArrayList<>();
    Machine.Builder builder = Machine.builder(LIVES).policy("Fox", SPARING).policy("fair");
    builder.onReaction(
        reaction -> {
          heard.add(reaction);
          if (heard.size() == 50) {
            self.get().pause();
          }
        });
    try (Machine machine = builder.start()) {
      self.set(machine);
      Summary paused = machine.run(Long.MAX_VALUE);
      assertThat(paused.stopped()).isEqualTo(Summary.Stop.PAUSED);
      assertThat(machine.run(10).reactions()).isEqualTo(paused.reactions() + 10);
      assertThat(heard).hasSize((int) paused.reactions() + 10);
    }
  }

  @Test
  void aListenerCannotRunTheMachine() {
    AtomicReference<Machine> self = new AtomicReference<>();
    try (Machine machine = Machine.builder(LIVES).onReaction(r -> self.get().step()).start()) {
      self.set(machine);
      assertThatIllegalStateException().isThrownBy(() -> machine.run(1));
    }
  }

  @Test
  void kindsWithAPolicyAreTheSubjectsAndMemoriesEndWithTheirAgents() {
    Machine.Builder builder = Machine.builder(LIVES).policy("Fox", SPARING).policy("Hen", "fair");
    try (Machine machine = builder.start()) {
      assertThat(machine.run(200).rules()).containsEntry("eat", 2L);
      assertThat(machine.partition()).isEqualTo("subjects:Fox,Hen");
      List<Long> heads = machine.nodes().stream().map(Node::process).distinct().toList();
      assertThat(machine.memories().keySet()).isSubsetOf(heads).hasSizeGreaterThan(5);
      assertThat(machine.memories()).containsEntry(0L, Map.of("moves", new Value.Real(2)));
    }
  }

  @Test
  void aKindThatIsNoAgentOrNoControlIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Machine.builder(LIVES).partition("subtree").policy("Fox", "fair").start())
        .withMessageContaining("Fox has a policy, but is not an agent");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Machine.builder(LIVES).policy("Owl", "fair"))
        .withMessageContaining("Hen, Fox, Egg");
  }

  @Test
  void aStrategyThatNamesNoMemberStopsTheRunBetweenTwoReactions() throws Exception {
    List<Reaction> heard = new ArrayList<>();
    Machine.Builder builder = Machine.builder(LIVES).policy("Fox", new Refusing());
    try (Machine machine = builder.partition(new Astray(3 + 1)).onReaction(heard::add).start()) {
      assertThatThrownBy(() -> machine.run(100))
          .isInstanceOf(PluginException.class)
          .hasMessage(
              "the partition strategy 'Astray' failed in host: it named member 7, and the members"
                  + " are 0 to 0");
      Replay replay = new Replay(LIVES);
      for (Reaction reaction : heard) {
        replay.apply(reaction);
      }
      assertThat(machine.state()).isEqualTo(replay.state()).isNotEqualTo(LIVES.initial());
    }
  }

  @Test
  void aStrategyThatSpreadsTooFewNodesIsNamed() {
    try (Machine machine = Machine.builder(LIVES).partition(new Astray(2)).start()) {
      assertThatThrownBy(machine::match)
          .isInstanceOf(PluginException.class)
          .hasMessageContaining("'Astray' failed in spread: it returned an array of length 2");
    }
  }

  private static final class Refusing implements ExecutionPolicy {
    @Override
    public boolean accepts(Agent self, Move move) {
      return false;
    }
  }

  private record Astray(int nodes) implements PartitionStrategy {
    @Override
    public boolean heads(Family family) {
      return !family.atomic();
    }

    @Override
    public int[] spread(Bigraph initial, int members) {
      return new int[nodes];
    }

    @Override
    public int host(Control head, long identity, int nearby, int members) {
      return 7;
    }
  }
}
