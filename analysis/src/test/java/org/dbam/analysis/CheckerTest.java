package org.dbam.analysis;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dbam.analysis.Checks.check;
import static org.dbam.analysis.Checks.checker;
import static org.dbam.analysis.Checks.graph;
import static org.dbam.analysis.Checks.rules;
import static org.dbam.analysis.Models.ENDLESS;
import static org.dbam.analysis.Models.repeat;

import java.util.List;
import org.dbam.reaction.DefectiveModelException;
import org.dbam.rules.ModelException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerTest {
  private static final String X = "sum(At(x) : x)";

  /** Counts up for ever, but may also go back from 2 to 1. */
  private static final String LADDER =
      """
      atomic fun ctrl At(x) = 0; fun big at(x) = At(x); big s = At(0);
      fun react up(x) = At(x) --> At(x + 1);
      react slip = At(2) --> At(1);
      begin brs init s; rules = [ {up(_), slip} ]; end
      """;

  @Test
  void sixPhilosophersDeadlockInSixStepsAndNeighboursNeverEatTogether() {
    String model = philosophers(6);

    Counterexample deadlock = check(model, "always not deadlock").counterexample();
    Conclusion polite = check(model, "always not (Eating.(Right{f} | id) | Eating.(Left{f} | id))");

    assertThat(rules(deadlock)).hasSize(6).containsOnly("take_left");
    assertThat(deadlock.deadlock()).isTrue();
    assertThat(deadlock.loop()).isEmpty();
    assertThat(polite.verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(check(model, "always count(Eating) < 3").counterexample().steps()).hasSize(6);
  }

  /** A counterexample is given by the states that it goes to, with its loop in brackets. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "0>1 1>2 2>3 0>4 4>3; always not at(3); 4 3",
        "0>1 1>0; at(1); ''",
        "0>1 1>0; always eventually at(0); holds",
        "0>1 1>0; eventually always at(0); [1 0]",
        "0>1 1>0 1>2 2>2; always eventually at(0); 1 2 [2]",
        "0>1 1>2 2>3 3>4 4>0 1>1; eventually deadlock; 1 [1]",
        "0>0 0>1 1>1; eventually at(1); [0]",
        "0>1 1>0 0>2 2>0; eventually always not at(1) or eventually always not at(2); [1 0 2 0]",
        "0>1 1>0 0>2 2>0; always eventually at(1) implies always eventually at(0); holds",
        "0>1 1>0 0>2 2>0; always eventually at(1) implies always eventually at(2); [1 0]",
        "0>1 1>0; always next eventually at(1); holds",
        "0>1 1>0; eventually next always at(1); [1 0]",
        "0>0 0>1 1>2 2>3; (at(0) or at(1)) until at(3); 1 2",
        "0>0 0>1; at(0) until at(1); [0]",
        "0>1 1>2; always eventually at(1); 1 2",
        "0>1 1>2; eventually always (at(2) and deadlock); holds",
        "0>1 1>1; eventually deadlock; 1 [1]",
        "0>1; next next next at(0); 1",
        "0>1; always[1, 1000] at(1) and eventually[500, 600] at(1); holds",
        "0>1; at(0) until[5, 6] at(1); 1",
        "0>1 1>2 2>3 3>0; eventually[0, 3] at(3); holds",
        "0>1 1>2 2>3 3>0; eventually[0, 2] at(3); 1 2",
        "0>1 1>2 2>3 3>0; eventually[4, 6] at(3); 1 2 3 0 1 2",
        "0>1 1>2 2>3 3>0; always[2, inf] not at(1); 1 2 3 0 1",
        "0>1 1>2 2>3 3>0; eventually always[0, 2] not at(0); holds",
        "0>1 1>2 2>3 3>0; eventually always[0, 3] not at(0); [1 2 3 0]",
        "0>1 1>0; next[1, 2] at(1); holds",
        "0>1 1>0; next[2, 3] at(1); 1",
        "0>1 1>0; next[0, 0] at(1); ''",
        "0>1 1>2 2>4; always next(X) - X <= 1; 1 2 4",
        "0>1 1>2; always (deadlock implies next(next(X)) = X); holds",
        "0>1 1>2 2>0; always next(next(X)) > X; 1 2 0",
        "0>1 1>2 2>0; always forall At(v) : next eventually At(v); holds",
        "0>1 1>2 2>1; always forall At(v) : next eventually At(v); 1 [2 1]",
        "0>1 1>2 2>0; always forall At(v) where v < 2 : next At(v + 1); holds",
        "0>1 1>0; always (X > 0 implies next(X) / X = 0); holds"
      })
  void formulasHaveTheirMeaningAndTheShortestCounterexample(
      String edges, String formula, String expected) {
    assertThat(spell(check(graph(edges), formula.replace("X", X)))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "count(A | A) = 10",
        "count(a@A | b@A) = 20",
        "count(K | K) = 15 and count(K(1) | K(1)) = 6",
        "count(K(x) | K(y) where x < y) = 8 and count(K(x) | K(x)) = 14",
        "sum(K(x) : x) = 10 and sum(K(x) | A : x) = 50",
        "forall a@A : count(b@A where a != b) = 4",
        "forall a@A : forall b@A : exists c@A | d@A where c != a and c != b and d != a and d != b",
        "sum(a@A : count(a@A | A)) = 20"
      })
  void likeSiblingsAreAllCountedAndCanBeToldApart(String formula) {
    String model =
        """
        atomic ctrl A = 0; atomic fun ctrl K(x) = 0; react r = A --> A;
        big s = par(5, A) | par(4, K(1)) | par(2, K(3));
        begin brs init s; rules = [ {r} ]; end
        """;

    assertThat(check(model, formula).verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(check(model, "not (" + formula + ")").verdict()).isEqualTo(Verdict.VIOLATED);
  }

  @Test
  void violationsAreFoundAmongInfinitelyManyStates() {
    assertThat(rules(check(ENDLESS, "always count(B) < 3").counterexample()))
        .containsExactly("b", "b", "b");
    assertThat(rules(check(LADDER, "eventually at(3)").counterexample()))
        .containsExactly("up(0)", "up(1)", "slip");
  }

  @Test
  void aPropertyThatIsNeverDecidedHoldsUpNoOther() {
    Checker checker =
        checker(
            LADDER, "property endless = always count(At) = 1; property bad = eventually at(3);");
    checker.threads(1).onProgress((done, found) -> stopAt(checker, done, 500));

    Checker.Result result = checker.check();

    assertThat(result.stopped()).isTrue();
    assertThat(result.of("endless").verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(result.of("endless").reason()).contains("stopped");
    assertThat(result.of("bad").verdict()).isEqualTo(Verdict.VIOLATED);
  }

  @Test
  void anInterruptStopsTheCheckAndStaysSet() {
    Checker checker = checker(LADDER, "property p = always count(At) = 1;");
    Thread.currentThread().interrupt();

    Checker.Result result = checker.check();

    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.of("p").verdict()).isEqualTo(Verdict.UNKNOWN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "always count(At) = 1; 50; UNKNOWN",
        "always not deadlock; 50; UNKNOWN",
        "not deadlock; 1; UNKNOWN",
        "deadlock; 1; UNKNOWN",
        "always not at(50); 50; UNKNOWN",
        "always not at(49); 50; VIOLATED",
        "eventually at(60); 50; VIOLATED",
        "at(0); 1; HOLDS",
        "eventually at(2); 3; HOLDS",
        "eventually at(2); 2; UNKNOWN",
        "always[0, 20] not at(30); 50; HOLDS"
      })
  void aSearchThatIsCutShortDecidesOnlyWhatItHasSeen(String formula, int limit, Verdict verdict) {
    assertThat(check(LADDER, formula, limit).verdict()).isEqualTo(verdict);
  }

  @Test
  void longDeadlinesDoNotMultiply() {
    String model = graph("0>0 0>1 1>0 1>1 1>2 2>0");

    assertThat(check(model, "always[0, 1000000000] count(At) = 1").verdict())
        .isEqualTo(Verdict.HOLDS);
    assertThat(
            check(model, "always (at(0) implies (not at(2) until[0, 120] at(1)))")
                .counterexample()
                .steps())
        .hasSize(120);
    assertThat(
            check(
                    model,
                    "always (at(0) implies eventually[0, 120] at(2)) implies always eventually at(1)")
                .verdict())
        .isEqualTo(Verdict.HOLDS);
  }

  @Test
  void aVeryLongLassoNeedsNoDeepStack() {
    String ring =
        """
        atomic fun ctrl At(x) = 0; big s = At(0);
        fun react up(x) = At(x) --> At(x + 1 - (x + 1) / 20000 * 20000);
        begin brs init s; rules = [ {up(_)} ]; end
        """;

    Counterexample lasso = check(ring, "eventually always not At(0)").counterexample();

    assertThat(lasso.steps()).hasSize(20_000);
    assertThat(lasso.loop()).hasValue(0);
  }

  @Test
  void theResultIsTheSameOnAnyNumberOfThreads() {
    String properties =
        """
        property alive = always not deadlock;
        property fed = always eventually (deadlock or count(Eating) > 2);
        property busy = always eventually (deadlock or count(Eating) > 0);
        """;
    for (int limit : List.of(700, 10_000)) {
      Checker checker = checker(philosophers(11), properties).maxStates(limit);

      assertThat(checker.threads(4).check()).isEqualTo(checker.threads(1).check());
    }
  }

  @Test
  void noRunTakesATransitionOfWeightZero() {
    String model =
        """
        atomic ctrl A = 0; atomic ctrl B = 0; atomic ctrl C = 0; big s = A;
        react never = A -[0.0]-> B; react ghost = A -[0.0]-> C; react real = A -[0.5]-> C;
        react stuck = B -[0.0]-> B;
        begin pbrs init s; rules = [ {never, ghost, real, stuck} ]; end
        """;

    assertThat(check(model, "always not B").verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(rules(check(model, "always A").counterexample())).containsExactly("real");
    assertThatThrownBy(() -> check(model.replace("big s = A", "big s = B"), "always B"))
        .isInstanceOf(DefectiveModelException.class)
        .hasMessageContaining("add up to zero");
  }

  @Test
  void aFaultCountsOnlyWhereTheSearchComesToIt() {
    String model = LADDER.replace("At(x + 1)", "At(x + 1 + 0 / (5 - x))");

    assertThat(check(model, "always not at(5)").verdict()).isEqualTo(Verdict.VIOLATED);
    assertThatThrownBy(() -> check(model, "always not at(6)")).hasMessageContaining("by zero");
    assertThat(check(LADDER, "always 1 / (3 - " + X + ") >= 0").fault())
        .hasMessageContainingAll(":1:23:", "by zero, in p after 3 steps");
  }

  @Test
  void aSearchThatEndsShortOfItsLimitSaysWhy() {
    assertThat(check(graph("0>1 0>2 0>3"), "always At", 3).reason())
        .isEqualTo("going on would pass the limit of 3 states");
  }

  @Test
  void oneRefusalNamesAllThatAreRefusedHoweverMany() {
    String odd = Models.repeat(100, "", i -> "property odd" + i + " = exists new At(1);");

    assertThatThrownBy(() -> checker(LADDER, "property a = true;" + odd + "property b = true;"))
        .hasMessageContainingAll("property odd0 cannot", "odd1, odd2", "odd99.", "--property a,b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "brs; always forall a@At : eventually a@At(1); node variable a crosses",
        "brs; exists a@At : next(count(a@At)) = 1; node variable a crosses",
        "brs; forall new At(x) : x > 0; 'forall new'",
        "brs; exists new At(1); 'exists new'",
        "brs; eventually[0, 1.5] at(1); fractional",
        "sbrs; always next[0, 2] at(1); time bound in an sbrs"
      })
  void whatAStateSpaceCannotTellIsRefusedByName(String kind, String formula, String construct) {
    String model = graph("0>1").replace("-->", "-[1.0]->").replace("brs", kind);

    assertThatThrownBy(
            () -> checker(model, "property fine = true;\nproperty odd = " + formula + ";"))
        .isInstanceOf(ModelException.class)
        .hasMessageContainingAll(":2:", "property odd", construct, "sim --watch", "check --trace");
  }

  @Test
  void aNodeVariableMayStandBesideATemporalOperator() {
    assertThat(spell(check(graph("0>1 1>0"), "always forall a@At : a@At(0) implies next at(1)")))
        .isEqualTo("holds");
  }

  private static void stopAt(Checker checker, int done, int limit) {
    if (done >= limit) {
      checker.stop();
    }
  }

  private static String spell(Conclusion conclusion) {
    Counterexample run = conclusion.counterexample();
    if (run == null) {
      return conclusion.verdict() == Verdict.HOLDS ? "holds" : "unknown";
    }
    int loop = run.loop().orElse(-1);
    String states =
        run.steps().stream()
            .map(at -> (at == loop ? "[" : "") + run.reactions().get(at).rule().arguments().get(1))
            .collect(joining(" "));
    return loop < 0 ? states : states + "]";
  }

  private static String philosophers(int seats) {
    String seat = "Thinking.(Left{f%1$d} | Right{f%2$d}) | Fork{f%1$d}";
    return """
        ctrl Thinking = 0; ctrl Waiting = 0; ctrl Eating = 0;
        atomic ctrl Left = 1; atomic ctrl Right = 1; atomic ctrl Fork = 1;
        react take_left = Thinking.(Left{l} | id) | Fork{l} --> Waiting.(Left{l} | id);
        react take_right = Waiting.(Right{r} | id) | Fork{r} --> Eating.(Right{r} | id);
        react put_down =
          Eating.(Left{l} | Right{r}) --> Thinking.(Left{l} | Right{r}) | Fork{l} | Fork{r};
        big table = %s (%s);
        begin brs init table; rules = [ {take_left, take_right, put_down} ]; end
        """
        .formatted(
            repeat(seats, " ", i -> "/f" + i),
            repeat(seats, " | ", i -> seat.formatted(i, (i + 1) % seats)));
  }
}
