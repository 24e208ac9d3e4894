package org.dbam.rules;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dbam.rules.Texts.big;

import java.util.List;
import java.util.stream.IntStream;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.core.Rule;
import org.dbam.core.Value;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpenRulesTest {
  private static final String HELPERS =
      "atomic fun ctrl T(a, b) = 0; int c = -3; fun big k(m) = P.K(m - c);"
          + " big wired = /e (L{e} | Hub{e}.A);\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "K(n) -[1]-> K(n + 1)",
        "k(n) -[n * 0.5]-> k(2 * n) | wired",
        "K(n) | K(n * n) -[1]-> P.par(n, /x L{x}) | par(2, K(c ^ n))",
        "Hub{x}.(T(1, -n) | id) -[2]-> {x} | id | id @[0, 0] if !K(n) in param, ppar(n, A) in ctx",
        "K(n) -[1]-> K(-(n + 1) * 2 - (c - n) / (2 ^ n) ^ 2) where not (n < 0 or n = 9), n != c",
        "K(n) -[1]-> (/z + id) * (z/{x, y} D{x, y}) | (/{x, y} D{x, y}) | merge(1) * K(abs(n))",
        "K(n) -[1]-> A if ([{1}, {0}], 2) || id(1, {q}) || y/{v, w} || K(n) in ctx"
      })
  void anInstanceIsTheRuleThatTheValueWouldHaveGivenAndStaysSoWhenPrinted(String body) {
    Model open = model(body, "r(_)");
    Rule expected = first(model(body, "r(3)"));
    Model printed = BigLanguage.parse(Texts.print(open)).model();

    assertThat(printed).isEqualTo(open).isNotEqualTo(model(body, "r(3)"));
    for (Rule prototype : List.of(first(open), first(printed))) {
      assertThat(bind(prototype, expected.redex())).isEqualTo(expected);
      assertThat(prototype.bindArguments(expected.arguments())).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          K(n + 1)          ; K(5)                   ; r(4)
          K(10 - n)         ; K(4)                   ; r(6)
          K(-(2 * n - c))   ; K(-11)                 ; r(4)
          K(2 * n)          ; K(5)                   ; null
          K(n - 1)          ; K(9223372036854775807) ; null
          K(n - 10)         ; K(2.5)                 ; r(12.5)
          K(n + 1) | K(n)   ; K(1.1) | K(0.1)        ; r(0.1)
          K(n)              ; K("a")                 ; r("a")
          K(n) | K(n)       ; K(1) | K(2)            ; null
          K(n) | K(6 / n)   ; K(0) | K(2)            ; null
          K(n) | A          ; K(1) | B               ; null
          K(n)              ; A                      ; null
          """)
  void aMatchBindsTheParameterIfSomeValueGivesItsControls(
      String redex, String matched, String instance) {
    Rule prototype = first(model(redex + " -[1]-> A", "r(_)"));

    assertThat(String.valueOf(bind(prototype, big(matched)))).isEqualTo(instance);
  }

  @Test
  void openParametersMixWithSetsAndValuesAndOneMayHelpToBindAnother() {
    Model model =
        Texts.model(
            """
            fun react r(a, x, b, v) = K(a + b) | A | K(b) -[a + x + v]-> A where x != 1;
            begin pbrs int x = {0, 1, 2}; init s; rules = [{r(_, x, _, 3), r(1, 0, 1, 3)}]; end
            """);
    List<Rule> rules = model.classes().get(0).rules();
    Rule open = rules.get(1);

    assertThat(rules)
        .extracting(Rule::toString)
        .containsExactly("r(_, 0, _, 3)", "r(_, 2, _, 3)", "r(1, 0, 1, 3)");
    assertThat(IntStream.range(0, 4).filter(open::isOpenArgument)).containsExactly(0, 2);
    assertThat(IntStream.range(0, 3).filter(open::isOpenAt)).containsExactly(0, 2);
    assertThat(open.hasOpenWeight()).isTrue();
    Rule instance = requireNonNull(bind(open, big("K(7) | A | K(2)")));
    assertThat(instance).hasToString("r(5, 2, 2, 3)").returns(10.0, Rule::weight);
    assertThat(instance.isOpen()).isFalse();
    assertThat(rules.get(0).bindArguments(instance.arguments())).isNull();
    assertThat(BigLanguage.parse(Texts.print(model)).model()).isEqualTo(model);
  }

  @Test
  void rulesThatDifferOnlyInAFormulaAreUnequal() {
    assertThat(model("K(n) -[1]-> K(n + 1)", "r(_)"))
        .isNotEqualTo(model("K(n) -[1]-> K(n + 2)", "r(_)"));
  }

  @Test
  void aModelIsTheSameFromAStateThatNoLongerShowsTheTypeOfAParameter() {
    ModelFile file =
        BigLanguage.parse(
            Texts.complete(
                """
                big t = K("a"); fun react r(n) = K(n) --> A where n = "a";
                begin brs init t; rules = [{r(_)}]; end"""));

    assertThat(first(file.model()).bindArguments(List.of(new Value.Int(1)))).isNull();
    assertThat(BigLanguage.parse(Texts.print(file, big("A"))).model())
        .isEqualTo(file.model().withInitial(big("A")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          A -[1]-> K(n)                       ; no control of the redex has it
          par(0, K(n)) | A -[1]-> A           ; no control of the redex has it
          K(n / 2) -[1]-> A                   ; cannot be solved for it
          K(n + n) -[1]-> A                   ; cannot be solved for it
          K(0 * n) -[1]-> A                   ; cannot be solved for it
          K(n) | par(n, A) -[1]-> A           ; how many copies the redex has
          K(n) | K(0) -[1]-> K(n * 0.5)       ; was an int when first used, but here it is a float
          K(n) | K(0.5) -[1]-> par(n, A)      ; expected an int, but found a float
          K(n) | K("a") -[n]-> A              ; expected a number, but found a string
          K(n) | K(0) -[1]-> A where n = "a"  ; compares an int with a string
          K(n) -[1]-> K(1 / 0)                ; divides an int by zero
          K(n) -[0]-> A                       ; a rate must be positive
          K(n) -[1]-> K(_)                    ; _ can only be a whole argument
          K(n) --> A                          ; needs a weight
          """)
  void whatCannotBeBoundOrTypedIsRefusedWithTheReason(String body, String reason) {
    ModelException refusal = Texts.refusal(text(body, "r(_)"));

    assertThat(refusal.cause()).contains(reason);
    assertThat(refusal.line()).isEqualTo(3);
  }

  @Test
  void aTypeIsFollowedThroughOtherOpenRules() {
    ModelException refusal =
        Texts.refusal(
            """
            atomic fun ctrl M(v) = 0; big t = K("a");
            fun react late(n) = M(n) --> M(n + 1);
            fun react early(n) = K(n) --> M(n);
            begin brs init t; rules = [{late(_), early(_)}]; end""");

    assertThat(refusal.cause()).isEqualTo("expected a number, but found a string");
    assertThat(refusal.line()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          K(n) -[1]-> K(n + 1)          ; 9223372036854775807 ; overflows
          K(n) -[1]-> K(6 / n)          ; 0                   ; divides an int by zero
          K(n) -[n]-> A                 ; 0                   ; a rate must be positive
          K(n) -[1.0 / n]-> A           ; 0                   ; only an instantaneous class
          K(n) -[1]-> A | par(n, A)     ; -1                  ; cannot be negative
          K(n) -[1]-> A | par(n, A)     ; 2000000000          ; past the limit
          K(n) -[1]-> A where 1 / n = 1 ; 0                   ; divides an int by zero
          """)
  void aFaultInAnInstanceIsLocatedAndNamesIt(String body, long value, String reason) {
    Rule prototype = first(model(body, "r(_)"));

    assertThatThrownBy(() -> bind(prototype, big("K(" + value + ")")))
        .isInstanceOf(ModelException.class)
        .hasMessageStartingWith("<text>:3:")
        .hasMessageContaining(reason)
        .hasMessageContaining("(in r(" + value + "))");
  }

  @Test
  void threadsMayBindOneRuleAtOnce() {
    Rule prototype = first(model("K(n) -[1]-> K(n + 1) | par(n - n / 3 * 3, A)", "r(_)"));

    assertThat(IntStream.range(0, 20_000).parallel().filter(n -> countsRight(prototype, n)).count())
        .isEqualTo(20_000);
  }

  private static boolean countsRight(Rule prototype, int n) {
    Bigraph reactum = requireNonNull(prototype.bindArguments(List.of(new Value.Int(n)))).reactum();
    return reactum.nodes() == 1 + n % 3
        && reactum.control(0).arguments().equals(List.of(new Value.Int(n + 1)));
  }

  private static String text(String body, String listed) {
    return HELPERS
        + "fun react r(n) = %s;\nbegin sbrs init s; rules = [{%s}]; end".formatted(body, listed);
  }

  private static Model model(String body, String listed) {
    return Texts.model(text(body, listed));
  }

  private static Rule first(Model model) {
    return model.classes().get(0).rules().get(0);
  }

  private static @Nullable Rule bind(Rule rule, Bigraph matched) {
    return rule.bind(IntStream.range(0, matched.nodes()).mapToObj(matched::control).toList());
  }
}
