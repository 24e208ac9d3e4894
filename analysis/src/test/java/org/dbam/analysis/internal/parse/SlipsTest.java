package org.dbam.analysis.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dbam.analysis.PropertyFile;
import org.dbam.rules.Warning;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In each text, a dollar sign marks the place that the warning must name. */
class SlipsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          always forall At($n) : n < 10                ==> n is a constant
          exists at($n) where n > 1                    ==> n is a constant
          forall Pos(x, $n) : eventually At(n)         ==> n is a constant
          sum(At($n) : n) > 0                          ==> n is a constant
          always not (a $| b)                          ==> write a or b
          query q = a $| b | c; q and next q           ==> write a or b
          $always a implies eventually b               ==> always (a implies b)
          c implies $always not a implies b            ==> always (a implies b)
          query q(f) = $always f implies b; q(a)       ==> always (a implies b)
          """)
  void aLikelySlipIsToldOnceAtItsPlace(String marked, String cause) {
    String text = Samples.file(marked);

    assertThat(warnings(text.replace("$", "")))
        .singleElement()
        .satisfies(
            warning -> {
              assertThat(warning.line()).isEqualTo(1);
              assertThat(warning.column()).isEqualTo(text.indexOf('$') + 1);
              assertThat(warning.cause()).contains(cause);
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "forall At(n) : a",
        "(exists At(n)) and n > 0",
        "forall At(x) : x < n",
        "exists Pos(n, n)",
        "query q(n) = forall At(n) : n < 10; q(1)",
        "exists a | b",
        "a | a",
        "A | B",
        "query both = a | b; count(both) > 0",
        "always (a implies b)",
        "(always a) implies b",
        "always (always[0, 2] a implies eventually b)",
        "always eventually a implies always eventually b",
        "query q(f) = always f implies b; q(eventually a)"
      })
  void whatSaysWhatItMeansIsLeftInPeace(String text) {
    assertThat(warnings(Samples.file(text))).isEmpty();
  }

  private static List<Warning> warnings(String text) {
    return PropertyFile.parse(text, Samples.MODEL).warnings();
  }
}
