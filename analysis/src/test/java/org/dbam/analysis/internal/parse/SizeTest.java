package org.dbam.analysis.internal.parse;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dbam.analysis.internal.parse.Samples.file;
import static org.dbam.analysis.internal.parse.Samples.read;

import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.dbam.analysis.internal.logic.Bindings;
import org.dbam.analysis.internal.logic.Evaluator;
import org.dbam.analysis.internal.logic.Formula;
import org.dbam.analysis.internal.logic.Term;
import org.dbam.analysis.internal.logic.Traits;
import org.dbam.core.Value;
import org.dbam.rules.ModelException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SizeTest {
  private static final int LONG = 5_000;

  /** A state in which every pattern has 7 matches. */
  private static final Evaluator SEVENS =
      new Evaluator() {
        @Override
        protected boolean exists(Formula.Exists exists, Bindings bindings) {
          return holds(exists.body(), bindings);
        }

        @Override
        protected Value sum(Term.Sum sum, Bindings bindings) {
          return new Value.Int(7);
        }
      };

  @ParameterizedTest
  @CsvSource({"a and, false", "not a or, false", "a implies, false", "not a implies, true"})
  void aLongChainOfFormulasDependsOnAllItsOperands(String link, boolean expected) {
    assertThat(holds((link + " ").repeat(LONG) + "not b")).isEqualTo(expected);
    assertThat(holds((link + " ").repeat(LONG) + "b")).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"16", "17", "18", "100", "5000"})
  void aLongSumKeepsTheSignOfEachTerm(int length) {
    Random random = new Random(length);
    StringBuilder sum = new StringBuilder("count(A)");
    long expected = 7;
    for (int factor = 1; factor <= length; factor++) {
      boolean added = random.nextBoolean();
      sum.append(added ? " + " : " - ").append(factor).append(" * count(A)");
      expected += added ? 7L * factor : -7L * factor;
    }

    assertThat(holds(sum + " = " + expected)).isTrue();
  }

  /** Each shape is read at every depth up to the limit, on half of the usual stack. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          ( ==> true ==> )
          not ( ==> a ==> or b)
          always ( ==> a ==> )
          a until ( ==> a ==> )
          forall At(x) : ( ==> a ==> )
          count(A where ==> a ==> ) > 0
          At(count(A where ==> a ==> ))
          count(A) * ==> 1 > 0 ==> and a
          count(A) ^ ==> 1 > 0 ==> and a
          same( ==> a ==> )
          """)
  void depthIsRefusedBeforeAStackOverflows(String before, String inner, String after)
      throws Exception {
    FutureTask<ModelException> deepening =
        new FutureTask<>(
            () -> {
              for (int depth = 1; ; depth += 1 + depth / 4) {
                String text = (before + " ").repeat(depth) + inner + (" " + after).repeat(depth);
                try {
                  new Traits().free(formula("query same(f) = f;" + text));
                } catch (ModelException refusal) {
                  return refusal;
                }
              }
            });
    new Thread(null, deepening, "shallow", 512 * 1024).start();

    assertThat(deepening.get().cause()).contains("past the limit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          query q0 = true;       ==> query q%d = q%d and q%<d;           ==> q40
          big q0 = Fork;         ==> big q%d = q%d | q%<d;               ==> q40
          fun big q0(x) = At(x); ==> fun big q%d(x) = q%d(x + x);        ==> At(y) | q40(y)
          query q0 = count(A);   ==> query q%d = abs(next(q%d));         ==> q40 > 0
          """)
  void aTextThatDoublesAtEachLineIsRefused(String first, String doubling, String use) {
    String lines =
        IntStream.range(0, 40).mapToObj(k -> doubling.formatted(k + 1, k)).collect(joining());

    assertThatThrownBy(() -> formula(first + lines + use))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("-Ddbam.limit.formulas");
  }

  @Test
  void aPatternMayBeDeeperThanAFormula() {
    String text = file("Room.(".repeat(LONG) + "A" + ")".repeat(LONG));

    assertThat(read(text).motifs().get(0).bigraph().nodes()).isEqualTo(LONG + 1);
  }

  private static boolean holds(String text) {
    return SEVENS.holds(formula(text), Bindings.NONE);
  }

  private static Formula formula(String text) {
    return read(file(text)).properties().get(0).formula();
  }
}
