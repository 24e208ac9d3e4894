package org.dbam.benchmarks.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrinterTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0         | 0
          25        | 25
          1.5       | 1.5
          999.7     | 1,000
          1634567   | 1,630,000
          0.0004567 | 0.000457
          Infinity  | Infinity
          """)
  void aFigureHasThreeSignificantDigits(double value, String written) {
    assertThat(Printer.figure(value)).isEqualTo(written);
  }
}
