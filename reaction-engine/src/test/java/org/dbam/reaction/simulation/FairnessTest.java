package org.dbam.reaction.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dbam.core.Model;
import org.dbam.oracle.BruteForce;
import org.dbam.oracle.BruteForce.Match;
import org.dbam.reaction.Reaction;
import org.dbam.reaction.Summary;
import org.dbam.reaction.internal.member.Tuning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The random policy favours no occurrence, no match of one, and no reaction for being local. */
class FairnessTest {
  private static final int STEPS = 3000;

  /** The rules change nothing, so every step is a draw from the same occurrences. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "P.A | P.B | P.1; P.id | P.id",
        "P.(A | A) | P.A | A; A || A",
        "D{a, b} | D{a, b} | D{b, c} | a/{x, y} D{x, y}; D{x, y} | D{x, z}",
        "D{a, b} | L{a} | L{b} | M{b}; D{x, y} | L{z}",
        "P.(A | A | A | B) | P.(A | B) | P.(B | B); P.(A | id) | P.(B | id)",
        "P.Q.P.(A | A) | P.A; P.id || A"
      })
  void everyOccurrenceIsAsLikelyAsAnyOtherAndSoIsEachOfItsMatches(String state, String redex) {
    Model model = Models.of(state, redex + " --> " + redex);
    for (Tuning tuning : List.of(Tuning.STANDARD, Trial.EAGER)) {
      assertUniform(new Trial(model, 1, "subtree", tuning, 1), model);
      assertUniform(new Trial(model, 3, "hash", tuning, 2), model);
    }
  }

  /** A guard paces within one member, and now and then hands its token to another. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void aRareSpanningReactionIsNotStarvedByQuickLocalOnes(int members) {
    Model model =
        Models.of(
            "P.(A | par(9, C)) | Q.par(10, C) | R.(B | par(9, C))",
            "P.(A | id) || R.(B | id) --> P.(B | id) || R.(A | id)",
            "P.(B | id) || R.(A | id) --> P.(A | id) || R.(B | id)",
            "C --> C");
    Summary summary = new Trial(model, members, "subtree", Tuning.STANDARD, 1).runUnchecked(29_000);
    assertThat((double) summary.traffic().distributed()).isCloseTo(1000, withinPercentage(20));
  }

  /** Among so many members, each knows only bounds on what the others have. */
  @Test
  void boundsOnOtherMembersSumsFavourNoNode() {
    int nodes = 600;
    Model model =
        Models.of(
            "par(%d, A) | par(%1$d, C)".formatted(nodes), "C || A --> C || B", "C || B --> C || A");
    Trial trial = new Trial(model, 24, "hash", Tuning.STANDARD, 1);
    trial.runUnchecked(20 * nodes);

    int[] firings = new int[2 * nodes];
    trial.trace().forEach(step -> step.nodes().forEach(node -> firings[node.intValue()]++));
    double chiSquared = Arrays.stream(firings).mapToDouble(n -> (n - 20.0) * (n - 20.0) / 20).sum();
    assertThat(chiSquared).isCloseTo(2 * nodes, within(4.5 * Math.sqrt(4.0 * nodes)));
  }

  /** Enough candidates for them to be rolled ahead, and a total that keeps changing meanwhile. */
  @Test
  void drawsStayUniformInALargeStateThatChanges() {
    int nodes = 12_000;
    Trial trial =
        new Trial(
            Models.of("par(" + nodes + ", A)", "A --> B", "B --> A"),
            1,
            "subtree",
            Tuning.STANDARD,
            1);
    trial.runUnchecked(20 * nodes);
    int[] firings = new int[nodes];
    trial.trace().forEach(reaction -> firings[reaction.nodes().get(0).intValue()]++);
    double chiSquared = Arrays.stream(firings).mapToDouble(n -> (n - 20.0) * (n - 20.0) / 20).sum();
    assertThat(chiSquared).isCloseTo(nodes, within(4.5 * Math.sqrt(2.0 * nodes)));
  }

  private static void assertUniform(Trial trial, Model model) {
    Snapshot snapshot = trial.snapshot();
    trial.runUnchecked(STEPS);
    Map<Match, Integer> counts = new HashMap<>();
    for (Reaction reaction : trial.trace()) {
      counts.merge(snapshot.match(reaction.nodes(), reaction.links()), 1, Integer::sum);
    }
    var occurrences =
        BruteForce.occurrences(model.classes().get(0).rules().get(0), snapshot.state());
    for (List<Match> occurrence : occurrences) {
      double expected = (double) STEPS / occurrences.size() / occurrence.size();
      for (Match match : occurrence) {
        assertThat((double) counts.getOrDefault(match, 0))
            .as("firings of %s", match)
            .isCloseTo(expected, within(4.5 * Math.sqrt(expected)));
      }
    }
  }
}
