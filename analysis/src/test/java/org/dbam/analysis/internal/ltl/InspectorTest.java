package org.dbam.analysis.internal.ltl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dbam.analysis.Explorer;
import org.dbam.analysis.TransitionSystem;
import org.dbam.analysis.internal.logic.Bindings;
import org.dbam.analysis.internal.logic.Formula;
import org.dbam.analysis.internal.logic.Selection;
import org.dbam.analysis.internal.logic.Specification;
import org.dbam.analysis.internal.logic.Term;
import org.dbam.analysis.internal.state.Codebook;
import org.dbam.analysis.internal.state.Workbench;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.core.Rule;
import org.dbam.core.Value;
import org.dbam.core.internal.store.Labels;
import org.dbam.embedding.internal.watch.Motif;
import org.dbam.oracle.BruteForce;
import org.dbam.oracle.RandomModels;
import org.dbam.rules.BigLanguage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class InspectorTest {
  private static final int STATES = 12;
  private static final int MOST_NODES = 60;

  static LongStream seeds() {
    return LongStream.range(0, Integer.getInteger("seeds", 40));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void countsInEveryStateOfARandomModelAreThoseOfTheDefinition(long seed) {
    compare(RandomModels.model(seed));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "A | A; par(5, A) | P.par(3, A)",
        "A || A || A; P.par(4, A) | P.par(4, A) | A",
        "P.(A | id) || A; par(4, P.(par(3, P.A) | A))",
        "P.(A | A | id) | P.id; par(5, P.par(4, A))",
        "L{x} | L{y}; par(4, /e L{e}) | par(3, L{a}) | /e (L{e} | L{e})",
        "/e D{e, x}; par(3, /e D{e, a}) | par(2, /e /f D{e, f})",
        "/e (D{e, x} | D{e, y}); /u /v (D{u, v} | D{u, v}) | /u (D{u, a} | D{u, b})"
      })
  void twinsAndClosedEdgesAreAllCounted(String pattern, String state) {
    String text =
        """
        atomic ctrl A = 0; ctrl P = 0; atomic ctrl L = 1; atomic ctrl D = 2;
        react r = %s --> %s; big s = %s;
        begin brs init s; rules = [ {r} ]; end
        """;

    assertThat(compare(BigLanguage.parse(text.formatted(pattern, pattern, state)).model()))
        .isGreaterThanOrEqualTo(3);
  }

  /** Counts each redex as it is and with all its nodes named, and returns the occurrences. */
  private static long compare(Model model) {
    TransitionSystem space = Explorer.of(model).threads(1).maxStates(STATES).explore();
    List<Bigraph> states =
        IntStream.range(0, space.states())
            .mapToObj(space::state)
            .filter(state -> state.nodes() <= MOST_NODES)
            .toList();
    long total = 0;
    for (Rule listed : model.classes().get(0).rules()) {
      Rule rule = Rule.of("r", listed.redex(), listed.redex());
      Bigraph redex = rule.redex();
      List<Motif.Field> names =
          IntStream.range(0, redex.nodes())
              .mapToObj(node -> new Motif.Field(node, Motif.Field.IDENTITY))
              .toList();
      for (Bigraph state : states) {
        int occurrences = BruteForce.occurrences(rule, state).size();
        total += occurrences;
        assertThat(count(model, new Motif(redex, List.of(), List.of()), state))
            .isEqualTo(new Value.Int(occurrences));
        if (redex.links() == redex.outerNames().size()) {
          long maps =
              BruteForce.matches(rule, state).stream()
                  .map(BruteForce.Match::nodes)
                  .distinct()
                  .count();
          assertThat(count(model, new Motif(redex, List.of(), names), state))
              .isEqualTo(new Value.Int(maps));
        }
      }
    }
    return total;
  }

  private static Value count(Model model, Motif motif, Bigraph state) {
    Codebook codebook = new Codebook(state);
    Workbench workbench = new Workbench(new Labels(model.signature()), codebook);
    workbench.load(state);
    Inspector inspector =
        new Inspector(
            new Specification(
                model,
                List.of(motif),
                List.of(),
                e -> {
                  throw e;
                }),
            codebook,
            () -> {});
    inspector.load(workbench.form());
    Selection all = new Selection(0, 0, List.of(), List.of());
    return inspector.value(new Term.Sum(all, Formula.TRUE, Term.ONE), Bindings.NONE);
  }
}
