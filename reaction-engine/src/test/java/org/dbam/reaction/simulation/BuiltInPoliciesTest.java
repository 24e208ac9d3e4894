package org.dbam.reaction.simulation;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.IntStream;
import org.dbam.core.Model;
import org.dbam.core.Predicate;
import org.dbam.reaction.Plugins;
import org.dbam.reaction.Summary;
import org.dbam.reaction.internal.member.Tuning;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code fair}, {@code cheapest} and {@code goal} promise, on one member and on several. */
class BuiltInPoliciesTest {
  private static final Model SHELF =
      Models.whole(
          """
          fun react take(n) = K(n) --> B;
          react idle = A --> A;
          big s = A | K(7) | par(300, K(9)) | K(2) | K(5);
          begin brs int n = [1 : 1 : 9]; init s; rules = [{take(n), idle}]; end
          """);

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void fairFiresARuleWithOneOccurrenceAsOftenAsOneWithAMillion(int members) {
    Model model = Models.of("par(1000, A) | par(1000, B) | C", "A | B --> A | B", "C --> C");
    assertThat(trial(model, members, "subtree", "fair").runUnchecked(40).rules().values())
        .containsExactly(20L, 20L);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void fairFindsARuleWhoseCandidatesAreNearlyAllNullEvents(int members) {
    Model model = Models.of("par(400, P.A) | P.B | C", "P.id --> P.id if !A in param", "C --> C");
    assertThat(trial(model, members, "subtree", "fair").runUnchecked(40).rules().values())
        .containsExactly(20L, 20L);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void fairGivesAProcessWithOneMoveAsManyTurnsAsOneWithThousands(int members) {
    Model model = Models.of("P.par(2000, A) | par(9, P.A) | par(50, P.1)", "A --> A");
    Trial trial = trial(model, members, "subjects:P", "fair");
    trial.runUnchecked(100);
    assertThat(
            trial.trace().stream()
                .collect(groupingBy(r -> Math.max(2000, r.nodes().get(0)), counting()))
                .values())
        .hasSize(10)
        .containsOnly(10L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1; cheapest:K=arg1,idle=6; take(2) take(5) idle idle",
        "3; cheapest:K=arg1,idle=6; take(2) take(5) idle idle",
        "3; cheapest:take=0.5*arg1,A=4; take(2) take(5) take(7) idle",
        "3; cheapest:K=1,K(7)=-2, take(2)=-1.5; take(7) take(2) idle idle",
        "1; cheapest:K=-arg1; take(9) take(9) take(9) take(9)",
        "1; cheapest; idle idle idle idle"
      })
  void cheapestTakesTheMoveOfLeastCost(int members, String policy, String expected) {
    Trial trial = trial(SHELF, members, "subtree", policy);
    trial.runUnchecked(4);
    assertThat(trial.trace().stream().map(r -> r.rule().toString()).collect(joining(" ")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "cheapest:walk=1; 'walk' is not a rule or a control",
        "cheapest:K=; 'K=' is not a cost",
        "cheapest:K=arg2; 'K=arg2' does not fit K",
        "cheapest:A(1)=2; 'A(1)=2' does not fit A",
        "cheapest:K=1e999; too large",
        "goal; it needs a predicate",
        "goal:done; there is no predicate 'done'",
        "fair:3; it takes no argument",
        "greedy; choose random, fair, cheapest, goal"
      })
  void aWrongChoiceSaysWhatIsWrong(String policy, String complaint) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Plugins.onClassPath().policy(policy, SHELF))
        .withMessageContaining(complaint);
  }

  @ParameterizedTest
  @CsvSource({"1,subtree", "3,subtree", "1,subjects:Q", "3,subjects:Q", "1,hash", "3,hash"})
  void goalTakesTheShortestWayThroughAMaze(int members, String partition) {
    Summary summary = trial(corridor(30, 9), members, partition, "goal:found").runUnchecked(9);
    assertThat(summary.predicates()).extracting(Predicate::name).containsExactly("found");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void goalLooksNoFurtherThanItIsTold(int members) {
    long found =
        IntStream.range(0, 8)
            .mapToObj(seed -> trial(corridor(30, 9), members, "subtree", "goal:found,2", seed))
            .filter(trial -> !trial.runUnchecked(9).predicates().isEmpty())
            .count();
    assertThat(found).isLessThan(3);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void goalSeesWhatIsNearInAStateThatIsFarLargerThanItsSight(int members) {
    Summary summary = trial(corridor(3000, 7), members, "subjects:Q", "goal:found").runUnchecked(7);
    assertThat(summary.predicates()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void eachAgentPursuesAGoalThatNamesItsKindEvenIfAnotherHasReachedIt(int members) {
    Model model =
        Models.whole(
            """
            fun react up(n) = Q.K(n) --> Q.K(n + 1);
            fun react down(n) = Q.K(n + 1) --> Q.K(n);
            big top = Q.K(6);
            big s = Q.K(6) | par(5, Q.K(2));
            begin brs int n = [0 : 1 : 5]; init s; rules = [{up(n), down(n)}]; preds = {top}; end
            """);
    Summary summary = trial(model, members, "subjects:Q", "goal:top").runUnchecked(4 * 6);
    assertThat(summary.controls().keySet().stream().map(Object::toString))
        .containsExactlyElementsOf(List.of("Q", "K(6)"));
  }

  @ParameterizedTest
  @CsvSource({"1,5", "3,5", "3,100"})
  void rivalsForOneTokenAllGetItWhereverTheyAre(int members, int rivals) {
    Model mutex =
        Models.of("A | par(%d, P.1)".formatted(rivals), "P.1 || A --> P.B || 1", "P.B --> P.1 | A");
    Trial trial = Trial.byKind(mutex, members, "P", "fair", 3);
    trial.runUnchecked(2L * 12 * rivals);
    assertThat(
            trial.trace().stream()
                .filter(r -> r.rule().name().equals("r0"))
                .collect(groupingBy(r -> r.nodes().get(0), counting()))
                .values())
        .hasSize(rivals)
        .allMatch(meals -> meals >= 6 && meals <= 24);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void fairTakesTheInstancesOfAFamilyInTurn(int members) {
    Model model =
        Models.withFamilies(
            "par(50, K(1)) | K(2)", "fun react k(n) = K(n) --> K(n);", "", "k(1), k(2)");
    Trial trial = trial(model, members, "subtree", "fair");
    trial.runUnchecked(20);
    assertThat(trial.trace()).filteredOn(r -> r.rule().toString().equals("k(2)")).hasSize(10);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aRandomEnvironmentLeavesAChoosingAgentsMovesToIt(int members) {
    Model model =
        Models.withFamilies(
            "Q.1 | par(40, K(9)) | K(2)",
            "fun react buy(n) = Q.1 | K(n) --> Q.K(n);",
            "",
            "buy(2), buy(9)");
    for (int seed = 0; seed < 10; seed++) {
      Trial trial = Trial.byKind(model, members, "Q", "cheapest", seed);
      trial.runUnchecked(1);
      assertThat(trial.trace().get(0).rule()).hasToString("buy(2)");
    }
  }

  @ParameterizedTest
  @CsvSource({"1,subtree", "3,subtree", "3,subjects:Q"})
  void goalStaysWhereItHasArrived(int members, String partition) {
    Summary summary = trial(corridor(12, 4), members, partition, "goal:found").runUnchecked(9);
    assertThat(summary.stopped()).isEqualTo(Summary.Stop.VETOED);
    assertThat(summary.reactions()).isEqualTo(4);
    assertThat(summary.predicates()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void goalIsNotDistractedByRulesThatCannotMatter(int members) {
    Model lit = corridor(30, 9, " | B | B", ", on, off");
    assertThat(trial(lit, members, "subtree", "goal:found").runUnchecked(9).predicates())
        .hasSize(1);
  }

  private static Model corridor(int rooms, int prize) {
    return corridor(rooms, prize, "", "");
  }

  /** A walker in a ring of rooms, some doors away from a prize. */
  private static Model corridor(int rooms, int prize, String furniture, String rules) {
    String doors = IntStream.range(0, rooms).mapToObj(door -> "/d" + door).collect(joining(" "));
    String ring =
        IntStream.range(0, rooms)
            .mapToObj(
                room ->
                    "P.(L{d%d} | L{d%d}%s)"
                        .formatted(
                            room,
                            (room + 1) % rooms,
                            furniture + (room == 0 ? " | Q.1" : room == prize ? " | A" : "")))
            .collect(joining(" | "));
    return Models.whole(
        """
        react walk = P.(L{d} | Q.1 | id) || P.(L{d} | id) --> P.(L{d} | id) || P.(L{d} | Q.1 | id);
        react on = P.(B | id) --> P.(C | id);
        react off = P.(C | id) --> P.(B | id);
        big found = Q.1 | A;
        big s = %s (%s);
        begin brs init s; rules = [{walk%s}]; preds = {found}; end
        """
            .formatted(doors, ring, rules));
  }

  private static Trial trial(Model model, int members, String partition, String policy) {
    return trial(model, members, partition, policy, 1);
  }

  private static Trial trial(Model model, int members, String partition, String policy, int seed) {
    return new Trial(
        model,
        members,
        partition,
        Plugins.onClassPath().policy(policy, model),
        Tuning.STANDARD,
        seed);
  }
}
