package org.dbam.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.dbam.rules.Texts.big;
import static org.dbam.rules.Texts.model;

import java.util.List;
import org.dbam.core.Action;
import org.dbam.core.Condition;
import org.dbam.core.Model;
import org.dbam.core.Predicate;
import org.dbam.core.PriorityClass;
import org.dbam.core.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SystemTest {
  @Test
  void aRuleKeepsItsMapItsConditionsAndItsRate() {
    Rule rule =
        firstRule(
            """
            react r = P | Q -[1 / 4.]-> P | P | Q @[1, 1, 0] if !A in param, B in ctx;
            begin sbrs init s; rules = [{r}]; end""");

    assertThat(List.of(rule.instantiation(0), rule.instantiation(1), rule.instantiation(2)))
        .containsExactly(1, 1, 0);
    assertThat(rule.weight()).isEqualTo(0.25);
    assertThat(rule.conditions())
        .containsExactly(
            new Condition(big("A"), Condition.Scope.PARAM, true),
            new Condition(big("B"), Condition.Scope.CTX, false));
  }

  @ParameterizedTest
  @CsvSource({"5", "-1", "undeclared"})
  void aBrsIgnoresWeights(String weight) {
    String text = "react r = A -[ " + weight + " ]-> B; begin brs init s; rules = [{r}]; end";

    assertThat(firstRule(text).weight()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"brs", "pbrs", "sbrs", "nbrs", "abrs"})
  void aSystemNeedsNoRules(String kind) {
    for (String rest : List.of("end", "preds = {s}; end")) {
      ModelFile file = BigLanguage.parse(Texts.complete("begin " + kind + " init s; " + rest));
      Model model = file.model();

      assertThat(model.classes()).isEmpty();
      assertThat(model).isEqualTo(model("begin " + kind + " init s; rules = []; " + rest));
      assertThat(BigLanguage.parse(Texts.print(model)).model()).isEqualTo(model);
      assertThat(BigLanguage.parse(Texts.print(file, big("A"))).model())
          .isEqualTo(model.withInitial(big("A")));
    }
  }

  @Test
  void classesKeepTheirOrderAndTheirRepeats() {
    Model model =
        model("react q = A -> B; react r = B -> A; begin brs init s; rules = [(q), {r, r}]; end");

    assertThat(model.classes())
        .extracting(each -> each.rules().toString(), PriorityClass::instantaneous)
        .containsExactly(tuple("[q]", true), tuple("[r, r]", false));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " gives ",
      textBlock =
          """
          int x, y = {1, 2, 1}; gives r(x, y) gives [r(1, 1), r(1, 2), r(2, 1), r(2, 2)]
          int x = {1, 2}; gives r(x, x) gives [r(1, 1), r(2, 2)]
          int x = [1:2:6]; gives r(x, x + 1) gives [r(1, 2), r(3, 4), r(5, 6)]
          int x = [20:-1:10]; gives r(x + 1, 0) gives [r(21, 0)]
          int x = [2^62:2^62:2^62]; gives r(x / 2^60, 0) gives [r(4, 0)]
          float x = [0.1:0.1:0.3]; gives r(x, 0) gives [r(0.1, 0), r(0.2, 0)]
          float x = {1, 1.0}; string y = {"u", "v"}; gives r(x, y) gives [r(1.0, "u"), r(1.0, "v")]
          """)
  void aReferenceStandsForEachCombinationOfItsSets(String sets, String reference, String rules) {
    Model model =
        model(
            "fun react r(a, b) = A --> K(a); begin brs %s init s; rules = [{%s}]; end"
                .formatted(sets, reference));

    assertThat(model.classes().get(0).rules()).hasToString(rules);
  }

  @Test
  void aBodySeesItsArgumentsThenItsCallersThenTheDeclarationsOfTheMoment() {
    Model model =
        model(
            """
            int n = 1;
            big early = K(n);
            fun big inner(d) = K(n + d);
            fun big outer(n) = inner(1) | K(n);
            int n = 5;
            big t = early | outer(20) | inner(1);
            begin brs init t; rules = []; end""");

    assertThat(model.initial()).isEqualTo(big("K(1) | K(21) | K(20) | K(6)"));
  }

  @Test
  void aBodySeesTheValueOfASetThatItsReferenceRangesOver() {
    Model model =
        model(
            """
            fun big at(unused) = K(x);
            begin brs int x = {3, 4}; init s; rules = []; preds = {at(x)[2 * x]}; end""");

    assertThat(model.predicates())
        .extracting(Predicate::label, Predicate::pattern, Predicate::reward)
        .containsExactly(tuple("at_3", big("K(3)"), 6L), tuple("at_4", big("K(4)"), 8L));
  }

  @Test
  void instancesMayBeDeclaredOneByOne() {
    Model model =
        model(
            """
            react r(1) = A --> B;
            react r(2) = B --> A | A;
            begin brs int x = {2, 1}; init s; rules = [{r(x)}]; end""");

    assertThat(model.classes().get(0).rules())
        .extracting(Rule::toString, Rule::reactum)
        .containsExactly(tuple("r(2)", big("A | A")), tuple("r(1)", big("B")));
  }

  @Test
  void anNbrsTakesItsActionsFromItsBlocks() {
    Model model =
        model(
            """
            action go[2] react a = A -[1]-> B; fun react b(n) = A -[n]-> A; end
            action idle react unlisted = A -[1]-> A; end
            action stop react c = B -[0]-> 1; end
            begin nbrs init s; rules = [{a, b(3), c}]; end""");

    assertThat(model.actions())
        .containsExactly(
            new Action("go", 2, List.of("a", "b")), new Action("stop", 0, List.of("c")));
  }

  @Test
  void anAbrsListsItsActionsAndItsKeywordsAreNamesElsewhere() {
    Model model =
        model(
            """
            fun react abrs(action) = L{actions} -[action]-> L{actions};
            begin abrs init s; rules = [{abrs(2)}]; actions = [go[-1] = {abrs}]; end""");

    assertThat(model.actions()).containsExactly(new Action("go", -1, List.of("abrs")));
  }

  @Test
  void suspectDeclarationsGetWarningsInTheOrderOfTheText() {
    String text =
        """
        react spare = A -[1]-> B;
        int n = 1;
          big n = A;
        react r = A -[1]-> B;
        begin abrs init s; rules = [{r}];
        actions = [go = {r, gone}]; end""";

    assertThat(BigLanguage.parse(Texts.complete(text)).warnings())
        .map(Warning::toString)
        .containsExactly(
            "<text>:2:7: warning: the rule spare is declared and never used",
            "<text>:4:7: warning: this replaces an earlier declaration of n",
            "<text>:7:21: warning: there is no rule gone, so it is left out");
  }

  private static Rule firstRule(String text) {
    return model(text).classes().get(0).rules().get(0);
  }
}
