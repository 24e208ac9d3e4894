package org.dbam.rules;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.rules.Texts.model;
import static org.dbam.rules.Texts.refusal;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.core.Value;
import org.dbam.rules.internal.Limit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** At these sizes, recursion overflows the stack and a quadratic algorithm runs out of time. */
@Timeout(60)
class ScaleTest {
  private static final int MANY = 100_000;
  private static final String START_AT_T = "; begin brs init t; rules = []; end";

  @ParameterizedTest
  @CsvSource({"P., '', 1", "P.(A |, ), 2", "'par(1, P.(', )), 1", "P * (, ), 1"})
  void aDeepStateIsReadAndPrintedAndReadAgain(String open, String close, int nodesPerLevel) {
    ModelFile file =
        BigLanguage.parse(
            Texts.complete("big t = " + open.repeat(MANY) + "B" + close.repeat(MANY) + START_AT_T));
    Bigraph state = file.model().initial();

    assertThat(state.nodes()).isEqualTo(MANY * nodesPerLevel + 1);
    assertThat(state.parent(state.nodes() - 1)).isEqualTo((MANY - 1) * nodesPerLevel);
    assertThat(BigLanguage.parse(Texts.print(file, state)).model()).isEqualTo(file.model());
  }

  @Test
  void namesAreJoinedQuicklyFromEitherSide() {
    String closures = each(i -> "/x" + i + " ");
    String leftwards = each(i -> "D{x" + i + ", x" + (i + 1) % MANY + "} | ") + "1";
    String rightwards = leftwards.replace("|", "| (") + ")".repeat(MANY);

    Bigraph ring = model("big t = " + closures + "(" + leftwards + ")" + START_AT_T).initial();

    assertThat(ring.links()).isEqualTo(MANY);
    assertThat(ring.link(MANY - 1, 1)).isEqualTo(ring.link(0, 0));
    assertThat(model("big t = " + closures + "(" + rightwards + ")" + START_AT_T).initial())
        .isEqualTo(ring);
  }

  @Test
  void namesWhoseStringsHaveOneHashAreToldApartQuickly() {
    IntFunction<String> name =
        i -> "x" + Integer.toBinaryString(1 << 17 | i).replace("0", "Aa").replace("1", "BB");

    Bigraph state =
        model("big t = " + each(i -> "L{" + name.apply(i) + "} | ") + "1" + START_AT_T).initial();

    assertThat(state.links()).isEqualTo(MANY);
    assertThat(state.outerName(MANY - 1)).isEqualTo(name.apply(MANY - 1));
  }

  @Test
  void callsMayGoDeep() {
    String calls = each(i -> "fun big f" + (i + 1) + "(n) = P.f" + i + "(n + 1);");

    Bigraph state =
        model("fun big f0(n) = K(n);" + calls + "big t = f" + MANY + "(0)" + START_AT_T).initial();

    assertThat(state.control(MANY).arguments()).containsExactly(new Value.Int(MANY));
  }

  @Test
  void expressionsMayGoDeep() {
    assertThat(Texts.value("-(1 + ".repeat(MANY) + "7" + ")".repeat(MANY))).hasToString("7");
  }

  @Test
  void aFamilyMayHaveManyInstances() {
    Model model =
        model(
            """
            fun react up(n) = Hub{x}.(K(n) | id) --> Hub{x}.(K(n + 1) | id);
            begin brs int n = [1:1:100_000]; init s; rules = [{up(n)}]; end""");

    assertThat(model.classes().get(0).rules()).hasSize(MANY);
  }

  @Test
  void aMillionOpenBracketsAreASyntaxError() {
    assertThat(refusal("big t = " + "(".repeat(1_000_000) + ";").cause())
        .startsWith("expected a bigraph");
  }

  @ParameterizedTest
  @CsvSource({"NESTING, 2", "NODES, 20", "STEPS, 20"})
  void aSystemPropertyMovesALimit(Limit limit, String bound) {
    String text =
        "fun big f(n) = (((A | A))); fun big g(n) = f(n) | f(n) | f(n) | f(n);"
            + " big t = g(0) | g(0) | g(0)"
            + START_AT_T;
    assertThat(model(text).initial().nodes()).isEqualTo(24);

    System.setProperty(limit.property(), bound);
    try {
      assertThat(refusal(text).cause()).contains("limit of " + bound, limit.property());
    } finally {
      System.clearProperty(limit.property());
    }
  }

  private static String each(IntFunction<String> text) {
    return IntStream.range(0, MANY).mapToObj(text).collect(joining());
  }
}
