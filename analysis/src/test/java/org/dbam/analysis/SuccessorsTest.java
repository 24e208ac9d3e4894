package org.dbam.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.dbam.analysis.Models.explore;
import static org.dbam.analysis.Models.explorer;
import static org.dbam.analysis.Models.repeat;
import static org.dbam.analysis.Models.weightsFrom;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dbam.core.Predicate;
import org.dbam.oracle.RandomModels;
import org.dbam.reaction.DefectiveModelException;
import org.dbam.reaction.EndlessSettlingException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SuccessorsTest {
  private static final String CONTROLS =
      """
      atomic ctrl A = 0; atomic ctrl B = 0; atomic fun ctrl K(n) = 0;
      ctrl P = 0; ctrl Q = 0;
      atomic ctrl L = 1; atomic ctrl M = 1; atomic ctrl D = 2; atomic ctrl T = 3;
      atomic ctrl Hub = 12;
      """;
  private static final int DOZEN = 12;
  private static final int SOURCES = 4;

  static LongStream seeds() {
    return LongStream.range(0, Integer.getInteger("seeds", 80));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRandomModelHasTheSuccessorsRatesAndLabelsOfTheDefinition(long seed) {
    String text =
        RandomModels.text(seed).replace("-->", "-[1.5]->").replace("begin brs", "begin sbrs");

    Definition.check(beginning(text), SOURCES);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void prioritiesActionsOpenRulesAndOrderedPortsFollowTheDefinition(long seed) {
    Definition.check(beginning(RandomModels.wholeLanguage(seed)), SOURCES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "P.id | P.id | P.id; Q.(id | id) | P.id; P.A | P.B | P.A | P.A | P.1",
        "P.id | P.id; id | id | id @[0, 0, 1]; P.A | P.B | P.(A | A)",
        "A || A || A; B || 1 || 1; P.(A | A | A | A) | Q.A | A",
        "A || B; B || 1; par(5, P.(par(3, A) | par(2, B)))",
        "P.(A | id) || A; Q.id || B; par(4, P.(par(4, P.A) | A))",
        "P.(A | A | id) | P.id; P.(B | id) | Q.id; par(6, P.par(4, A))",
        "T{x, y, z}; L{x} | L{y} | M{z}; /a /b /c (T{a, b, c} | L{a} | M{b})",
        "T{x, y, z}; L{x} | M{y} | M{z}; a/{a, c} T{a, b, c}",
        "/e T{e, y, z}; L{y} | M{z}; /a /b /c (T{a, b, c} | L{c})",
        "D{x, y} | D{y, z}; D{x, z} | L{y}; D{a, b} | D{a, b} | D{a, b} | D{b, c}",
        "D{x, y} | D{x, y}; L{x} | M{y}; par(4, D{a, b})",
        "/e (D{e, x} | D{e, y}); L{x} | M{y}; /u /v (D{u, v} | D{u, v}) | /u (D{u, a} | D{u, b})",
        "L{x} | L{y}; D{x, y}; par(4, /e L{e}) | /e (L{e} | L{e})",
        "/e D{e, x}; L{x}; par(3, /e D{e, a}) | par(2, /e /f D{e, f})",
        "P.(L{x} | id) || M{y}; P.(D{x, y} | id) || 1; par(3, P.(/e (L{e} | M{e})))",
        "P.id | Q.id; Q.(P.id | id) | id @[1, 0, 1]; P.(/e L{e}) | Q.(/e (L{e} | P.M{e})) | Q.A",
        "L{x} | L{y}; M{x} | {y}; par(4, L{a}) | par(3, L{b}) | /e (par(3, L{e})) | A"
      })
  void symmetriesOfRulesAndStatesLeaveTheRatesOfTheDefinition(
      String redex, String reactum, String state) {
    TransitionSystem system = explorer(model(redex, reactum, state)).maxStates(30).explore();

    assertThat(system.transitionsFrom(0)).isNotEmpty();
    Definition.check(system, 3);
  }

  /** Each has a dozen like parts, whose factorial no machine gets through. */
  static Stream<Arguments> dozens() {
    String boxes = repeat(DOZEN, " | ", i -> "P.K(" + i + ")");
    String names = "{" + repeat(DOZEN, ", ", i -> "x" + i) + "}";
    String ends = repeat(DOZEN, " | ", i -> "L{x" + i + "}");
    String halves = repeat(DOZEN, " | ", i -> (i < 6 ? "L" : "M") + "{x" + i + "}");
    return Stream.of(
        Arguments.of("par(12, A)", "B", "par(40, A)", 1, 5_586_853_480.0),
        Arguments.of("par(12, P.id)", "par(12, Q.id)", boxes, 1, 1),
        Arguments.of("par(12, P.id)", "id @[0]", boxes, 12, 1),
        Arguments.of(
            "ppar(12, A)",
            "B || ppar(11, 1)",
            boxes.replace("K(", "(A | K(").replace(")", "))"),
            12,
            1),
        Arguments.of(
            "par(12, P.id)",
            repeat(DOZEN, " | ", i -> "Q.(K(" + i + ") | id)"),
            "par(13, P.A)",
            1,
            13),
        Arguments.of(ends, ends.replace('L', 'M'), ends, 1, 1),
        Arguments.of(ends, halves.replace('L', 'M') + " | L{x0} | L{x1}", ends, 66, 1),
        Arguments.of("Hub" + names, ends, "Hub" + names, 1, 1),
        Arguments.of("Hub" + names, halves, "Hub" + names, 924, 1));
  }

  @ParameterizedTest
  @MethodSource("dozens")
  void aDozenLikePartsOfARedexAreSplitEquallyWithoutTheirFactorial(
      String redex, String reactum, String state, int successors, double rate) {
    List<Double> weights =
        weightsFrom(explorer(model(redex, reactum, state)).maxStates(1000).explore(), 0);

    assertThat(weights)
        .hasSize(successors)
        .allSatisfy(w -> assertThat(w).isCloseTo(rate / successors, withinPercentage(1e-6)));
  }

  @Test
  void aPredicateThatCountsDoesNotTryEverySubsetOfLikeNodes() {
    TransitionSystem system =
        explore(
            CONTROLS
                + """
                big s = P.(B | par(80, A)) | par(50, Q.K(1));
                big crowded = P.(B | par(40, A) | id);
                big escorted = P.(B | par(40, A) | Q.1 | id);
                fun big scattered(n) = ppar(n, K(1));
                begin brs init s; rules = [];
                  preds = { crowded, escorted, scattered(50), scattered(51) };
                end
                """);

    assertThat(system.labels(0))
        .extracting(Predicate::label)
        .containsExactly("crowded", "scattered_50");
  }

  @Test
  void eachInstanceOfAPredicateKeepsItsOwnShapeAndSymmetries() {
    TransitionSystem system =
        explore(
            CONTROLS
                + """
                big s = P.(K(2) | K(1) | K(1)) | Q.K(2);
                fun big pair(x, y) = K(x) | K(y);
                fun big full(n) = P.(K(2) | par(n, K(1)));
                begin brs int x, y = {1, 2}; int n = {1, 2, 3}; init s; rules = [];
                  preds = { pair(x, y), full(n) };
                end
                """);

    assertThat(system.labels(0))
        .extracting(Predicate::label)
        .containsExactlyInAnyOrder("pair_1_1", "pair_1_2", "pair_2_1", "full_2");
  }

  @Test
  void theInstancesOfARuleMayDifferInShape() {
    TransitionSystem system =
        explore(
            CONTROLS
                + """
                fun react merge_some(n) = P.(par(n, A) | id) -[1.0]-> Q.(K(n) | id);
                big s = P.par(4, A);
                begin sbrs int n = {1, 2, 4}; init s; rules = [ { merge_some(n) } ]; end
                """);

    assertThat(weightsFrom(system, 0)).containsExactly(1.0, 4.0, 6.0);
  }

  @Test
  void aLongSettlingMayDropAndMakeNodesAndEdgesAtEveryStep() {
    TransitionSystem system =
        explore(
            CONTROLS
                + """
                react go = A --> K(500);
                fun react down(n) = K(n) | P.id --> K(n - 1) | P.Q.(/e (L{e} | M{e})) @[];
                big s = A | P.B;
                big done = K(0) | P.Q.(/e (L{e} | M{e}));
                begin brs int n = [1:1:500]; init s; rules = [ (down(n)), { go } ];
                  preds = { done };
                end
                """);

    assertThat(system.states()).isEqualTo(2);
    assertThat(system.state(1).nodes()).isEqualTo(5);
    assertThat(system.statesLabelled(0)).containsExactly(1);
  }

  @Test
  void anOpenRuleCountsAnOccurrenceOnceWhenItsArgumentsAreEqual() {
    TransitionSystem system =
        explore(
            CONTROLS
                + """
                fun react add(x, y) = K(x) | K(y) -[1.0]-> K(x + y);
                big s = K(1) | K(1) | K(1);
                begin sbrs init s; rules = [ { add(_, _) } ]; end
                """);

    assertThat(system.states()).isEqualTo(3);
    assertThat(weightsFrom(system, 0)).containsExactly(3.0);
    assertThat(weightsFrom(system, 1)).containsExactly(2.0);
  }

  @Test
  void twoActionsThatReachOneStateStayTwoChoices() {
    TransitionSystem system =
        explore(
            CONTROLS
                + """
                react walk = A -[1.0]-> B;
                react run = A -[7.0]-> B;
                big s = A;
                begin abrs init s; rules = [ { walk, run } ];
                  actions = [ slow = { walk }, fast = { run } ];
                end
                """);

    assertThat(Models.text(Export.PRISM_TRANSITIONS, system))
        .isEqualTo("2 2 2\n0 0 1 1 fast\n0 1 1 1 slow");
  }

  @Test
  void weightsThatAddUpToZeroAreAnErrorThatNamesTheStateAndTheRules() {
    String text =
        CONTROLS
            + """
            react go = A -[1.0]-> B;
            react stuck = B -[0.0]-> A;
            big s = A;
            begin pbrs init s; rules = [ { go, stuck } ]; end
            """;

    assertThatThrownBy(() -> explore(text))
        .isInstanceOf(DefectiveModelException.class)
        .hasMessageContainingAll("state 1", "(stuck)", "zero");
    assertThat(explorer(text).maxStates(1).explore().isComplete()).isFalse();
  }

  @Test
  void instantaneousRulesThatNeverEndAreNamed() {
    String text =
        CONTROLS
            + """
            react go = P.1 --> A;
            react ping = A --> B;
            react pong = B --> A;
            big s = P.1;
            begin brs init s; rules = [ (ping, pong), { go } ]; end
            """;

    assertThatThrownBy(() -> explore(text))
        .isInstanceOf(EndlessSettlingException.class)
        .hasMessageContainingAll("ping", "pong");
  }

  /** Stops after a few states, since those of a random model may double at each step. */
  private static TransitionSystem beginning(String text) {
    Explorer explorer = explorer(text).maxStates(60).threads(1);
    explorer.onProgress(
        (done, found) -> {
          if (done >= SOURCES) {
            explorer.stop();
          }
        });
    return explorer.explore();
  }

  private static String model(String redex, String reactum, String state) {
    return CONTROLS
        + "react r = %s -[1.0]-> %s; big s = %s;".formatted(redex, reactum, state)
        + "begin sbrs init s; rules = [ {r} ]; end";
  }
}
