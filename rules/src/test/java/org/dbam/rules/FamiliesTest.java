package org.dbam.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.rules.Texts.model;
import static org.dbam.rules.Texts.refusal;

import java.util.List;
import org.dbam.core.Model;
import org.dbam.core.Predicate;
import org.dbam.core.Rule;
import org.dbam.rules.internal.Limit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The instances of a family share what they can, and each is what it would be on its own. */
class FamiliesTest {
  private static final String HELPERS =
      "big two = K(7) | A; big pick(1) = A; big pick(2) = B | B; big pick(3) = P.K(0);"
          + " fun big inner(m) = K(m) | K(n); fun big outer(n) = P.inner(n * 10) | K(n);"
          + " fun big many(m) = par(m, K(m));";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "P.A",
        "K(n)",
        "/x (Hub{x}.(K(n + 1) | L{x}) | K(2 * n))",
        "K(n) | two | K(-n)",
        "outer(n + 1) | K(n) | inner(5) | outer(n + 2)",
        "outer(n + 1)",
        "(P | Q) * (K(n) || K(n + 1))",
        "par(n, A) | K(n)",
        "par(2, K(n)) | K(n + 1)",
        "many(n) | K(n)",
        "pick(n) | K(n)"
      })
  void anInstanceAmongOthersEqualsOneThatIsListedAlone(String term) {
    String family =
        HELPERS
            + "fun react r(n) = %1$s --> Q.(%1$s) if !%1$s in ctx; fun big p(n) = %1$s;"
                .formatted(term);

    Model together = model(family + system("r(k)", "p(k)"));
    Model apart = model(family + system("r(1), r(2), r(3)", "p(1), p(2), p(3)"));

    List<Rule> rules = together.classes().get(0).rules();
    assertThat(rules).hasSize(3).isEqualTo(apart.classes().get(0).rules());
    List<Predicate> predicates = together.predicates();
    assertThat(predicates).hasSize(3).isEqualTo(apart.predicates());
  }

  @Test
  void aFaultInALaterInstanceNamesItsCalls() {
    String family = "fun big f(m) = K(6 / m); fun react r(n) = A --> P.f(3 - n); fun big p(n) = A;";

    assertThat(refusal(family + system("r(k)", "p(k)")).cause())
        .isEqualTo("this divides an int by zero (in f(0), from r(3))");
  }

  @ParameterizedTest
  @CsvSource({"NODES, 20", "STEPS, 50"})
  void everyInstanceCountsTowardsTheLimits(Limit limit, String bound) {
    String family = "fun react r(n) = K(n) | A | A | A --> A | A | A | B; fun big p(n) = A;";

    System.setProperty(limit.property(), bound);
    try {
      ModelException together = refusal(family + system("r(k)", "p(k)"));
      ModelException apart = refusal(family + system("r(1), r(2), r(3)", "p(k)"));
      assertThat(together.cause()).contains("limit of " + bound, "(in r(3))");
      assertThat(together.column()).isEqualTo(apart.column());
    } finally {
      System.clearProperty(limit.property());
    }
  }

  private static String system(String rules, String predicates) {
    return "begin brs int k = {1, 2, 3}; init s; rules = [{%s}]; preds = {%s}; end"
        .formatted(rules, predicates);
  }
}
