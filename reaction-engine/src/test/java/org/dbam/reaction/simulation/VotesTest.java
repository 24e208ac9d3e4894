package org.dbam.reaction.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import org.dbam.core.Model;
import org.dbam.partitioning.internal.NodeImage;
import org.dbam.reaction.Agent;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.Move;
import org.dbam.reaction.PluginException;
import org.dbam.reaction.Summary;
import org.dbam.reaction.Summary.Stop;
import org.dbam.reaction.internal.member.Tuning;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The passive role, which has the same effect on any number of members. */
class VotesTest {
  private static final String BUY = "P.(A | id) || Q.(B | id) --> P.(B | id) || Q.(A | id)";
  private static final String SELL = "P.(B | id) || Q.(A | id) --> P.(A | id) || Q.(B | id)";
  private static final Model MARKET = Models.of("par(5, P.(A | A)) | par(5, Q.(B | B))", BUY, SELL);

  private record Voting(BiPredicate<Agent, Move> vote) implements ExecutionPolicy {
    @Override
    public boolean accepts(Agent self, Move move) {
      return vote.test(self, move);
    }

    @Override
    public void fired(Agent self, Move move) {
      self.remember("moves", self.recall("moves", 0) + 1);
    }

    @Override
    public void refused(Agent self, Move move) {
      self.remember("refusals", self.recall("refusals", 0) + 1);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void aVetoLeavesEveryMembersStateUntouched(int members) {
    // Only the other party objects, so each move is proposed, locked and put to the vote.
    Trial trial = trial(MARKET, members, "subjects:P,Q", Agent::proposed);
    List<NodeImage> before = trial.nodes();
    Summary summary = trial.run(10);

    assertThat(summary.stopped()).isEqualTo(Stop.VETOED);
    assertThat(summary.reactions()).isZero();
    assertThat(summary.vetoes()).isGreaterThan(1000);
    assertThat(trial.nodes()).isEqualTo(before);
    trial.assertIndexIsRight();
    assertThat(trial.memories().values())
        .hasSize(10)
        .allMatch(memory -> memory.keySet().equals(Set.of("refusals")));
  }

  @ParameterizedTest
  @CsvSource({
    "1,subtree,1",
    "4,subtree,1",
    "1,subjects:P,1",
    "4,subjects:P,1",
    "4,'subjects:P,Q',5"
  })
  void noAgentOverdrawsABudgetThatItKeepsInItsMemory(int members, String partition, int buyers) {
    Trial trial =
        trial(
            MARKET,
            members,
            partition,
            (self, move) -> !self.owns(move.node("Q")) || self.recall("moves", 0) < 7);
    Summary summary = trial.run(1000);

    assertThat(summary.stopped()).isEqualTo(Stop.VETOED);
    assertThat(summary.reactions()).isEqualTo(7L * buyers);
  }

  @ParameterizedTest
  @CsvSource({"1,brs", "3,brs", "1,pbrs", "3,pbrs", "1,sbrs", "3,sbrs"})
  void theOneAcceptableMoveAmongThousandsIsFound(int members, String kind) {
    String arrow = kind.equals("brs") ? "-->" : "-[2.0]->";
    Model model =
        Models.whole(
            ("react buy = %s; big s = par(90, P.A) | par(90, Q.B);"
                    + " begin %s init s; rules = [{buy}]; end")
                .formatted(BUY.replace("-->", arrow), kind));
    Trial trial =
        trial(
            model,
            members,
            "subtree",
            (self, move) -> move.node("P").identity() == 100 && move.node("Q").identity() == 300);
    Summary summary = trial.runUnchecked(5);

    assertThat(summary.reactions()).isEqualTo(1);
    assertThat(summary.stopped()).isEqualTo(Stop.VETOED);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aRunGoesOnWhileAgentsAreStillConceding(int members) {
    // They give way only after a hundred cycles and more, with thousands of vetoes.
    Trial trial =
        trial(
            MARKET,
            members,
            "subjects:P,Q",
            (self, move) -> self.proposed(move) || self.recall("refusals", 0) > 2000);
    assertThat(trial.runUnchecked(5).stopped()).isEqualTo(Stop.STEPS);
  }

  @ParameterizedTest
  @CsvSource({"100,false", "1500,true"})
  void theSummarySaysWhenThereWereTooManyMovesToTryThemAll(int shops, boolean gaveUp) {
    Model model = Models.of("par(%1$d, P.A) | par(%1$d, Q.B)".formatted(shops), BUY);
    Summary summary = trial(model, 1, "subtree", (self, move) -> false).runUnchecked(1);
    assertThat(summary.stopped()).isEqualTo(Stop.VETOED);
    assertThat(summary.gaveUp()).isEqualTo(gaveUp);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void anAgentThatRarelyConsentsIsNotTakenForOneThatNeverDoes(int members) {
    Model flip = Models.of("P.A", "P.A --> P.B", "P.B --> P.A");
    Trial trial = trial(flip, members, "subjects:P", (self, m) -> self.random().nextInt(50) == 0);
    assertThat(trial.runUnchecked(100).stopped()).isEqualTo(Stop.STEPS);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void anAgentThatIsDroppedOrMovedWithAParameterVotesButOneThatStaysDoesNot(int members) {
    Model model =
        Models.of(
            "R.(Q.1 | Q.1 | A) | P.1",
            "R.(A | id) --> R.(A | id)",
            "R.id --> R.1 @ []",
            "R.(A | id) | P.1 --> R.A | P.id");
    Set<String> asked = new TreeSet<>();
    Trial trial =
        trial(
            model,
            members,
            "subjects:Q",
            (self, move) -> {
              self.control().ifPresent(q -> asked.add(move.rule().name()));
              return self.control().isEmpty();
            });

    assertThat(trial.run(50).rules()).containsEntry("r0", 50L);
    assertThat(asked).containsExactly("r1", "r2");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aVetoedClassStillHoldsBackTheOnesBelowIt(int members) {
    Model model =
        Models.whole(
            "react high = A --> B; react low = C --> C; big s = A | C | C;"
                + " begin brs init s; rules = [{high}, {low}]; end");
    Summary summary = trial(model, members, "hash", (self, move) -> move.is("low")).run(5);
    assertThat(summary.stopped()).isEqualTo(Stop.VETOED);
    assertThat(summary.reactions()).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aVetoInAStochasticModelIsANullEventThatThinsTheRate(int members) {
    Model model =
        Models.whole(
            "react a = A -[3.0]-> A; react b = B -[1.0]-> B; react c = C -[9.0]-> C;"
                + " big s = A | B | C; begin sbrs init s; rules = [{a, b, c}]; end");
    Summary summary =
        trial(
                model,
                members,
                "hash",
                (self, move) -> move.is("b") || (move.is("a") && self.random().nextBoolean()))
            .runUnchecked(Long.MAX_VALUE, 1000);

    assertThat(summary.stopped()).isEqualTo(Stop.TIME);
    assertThat(summary.rules().get("a")).isCloseTo(1500, within(160L));
    assertThat(summary.rules().get("b")).isCloseTo(1000, within(130L));
    assertThat(summary.rules().get("c")).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aStochasticRunInWhichAllIsRefusedIsVetoedEvenIfItsTimeRunsOutFirst(int members) {
    Model model =
        Models.whole("react a = A -[1.0]-> B; big s = A; begin sbrs init s; rules = [{a}]; end");
    Summary summary = trial(model, members, "hash", (self, move) -> false).runUnchecked(9, 50);
    assertThat(summary.stopped()).isEqualTo(Stop.VETOED);
    assertThat(summary.time()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"1,preference", "4,preference", "1,accepts", "4,accepts", "1,fired", "4,fired"})
  void aPolicyThatThrowsStopsTheRunByNameWithNoReactionHalfApplied(int members, String method) {
    ExecutionPolicy brittle =
        new ExecutionPolicy() {
          private int calls;

          @Override
          public String name() {
            return "brittle";
          }

          @Override
          public double preference(Agent self, Move move) {
            call("preference");
            return 0;
          }

          @Override
          public boolean accepts(Agent self, Move move) {
            call("accepts");
            return true;
          }

          @Override
          public void fired(Agent self, Move move) {
            call("fired");
          }

          private void call(String name) {
            if (name.equals(method) && ++calls == 200) {
              throw new StackOverflowError("snap");
            }
          }
        };
    Trial trial = new Trial(MARKET, members, "subjects:P,Q", brittle, Trial.EXACT, 3);

    PluginException failure = catchThrowableOfType(PluginException.class, () -> trial.run(5000));
    assertThat(failure.plugin()).isEqualTo("brittle");
    assertThat(failure).hasMessageContaining(method).hasMessageContaining("snap");
    assertThat(trial.trace()).isNotEmpty();
    trial.assertTraceEndsInTheMembersState();
    trial.assertIndexIsRight();
  }

  private static Trial trial(
      Model model, int members, String partition, BiPredicate<Agent, Move> vote) {
    return new Trial(model, members, partition, new Voting(vote), Tuning.STANDARD, 7);
  }
}
