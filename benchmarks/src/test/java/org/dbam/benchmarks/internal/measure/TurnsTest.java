package org.dbam.benchmarks.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

class TurnsTest {
  private static final Effort TWICE = new Effort(0, 0, 0, 2);

  private final List<String> events = new ArrayList<>();

  @Test
  void sidesWarmUpUnrecordedAndThenAlternate() {
    Turns turns = Turns.take(List.of(side("a", 99.0, 1.0, 2.0), side("b", 99.0, 3.0, 4.0)), TWICE);

    assertThat(events)
        .containsExactly("open a", "a", "open b", "b", "a", "b", "a", "b", "close b", "close a");
    assertThat(turns.series()).containsExactly(series(1.0, 2.0), series(3.0, 4.0));
    assertThat(turns.remarks()).containsExactly("a read 2.0", "b read 4.0");
  }

  @Test
  void aSideWarmsUpForAsLongAsItIsColdAndPatienceLasts() {
    Effort patient = new Effort(0, Double.POSITIVE_INFINITY, 0, 2);

    assertThat(Turns.take(List.of(coldFor(3)), patient).series()).containsExactly(series(5.0, 6.0));
    assertThat(Turns.take(List.of(coldFor(3)), TWICE).series()).containsExactly(series(2.0, 3.0));
  }

  @Test
  void aSideThatFailsLeavesNoneOpen() {
    assertThatThrownBy(() -> Turns.take(List.of(side("a", 1.0, 1.0), side("b", 1.0)), TWICE))
        .hasMessage("b has run out");
    assertThat(events).endsWith("close b", "close a");
  }

  @Test
  void theMedianIgnoresAnOutlierWhichTheSpreadShows() {
    Series series = series(3.0, 900.0, 1.0);

    assertThat(series.median()).isEqualTo(3);
    assertThat(series.least()).isEqualTo(1);
    assertThat(series.greatest()).isEqualTo(900);
    assertThat(series(8.0, 1.0, 2.0, 4.0).median()).isEqualTo(3);
  }

  @Test
  void aRatioPairsTheValuesOfOneTurn() {
    assertThat(series(2.0, 30.0).over(series(4.0, 3.0))).isEqualTo(series(0.5, 10.0));
  }

  private static Series series(Double... values) {
    return new Series(List.of(values));
  }

  /** It reads how often it has been read. */
  private static Side coldFor(int readings) {
    return effort ->
        new Probe() {
          private int count;

          @Override
          public Reading read() {
            return new Reading(++count);
          }

          @Override
          public boolean isCold() {
            return count <= readings;
          }
        };
  }

  private Side side(String name, Double... values) {
    return effort -> {
      events.add("open " + name);
      Iterator<Double> left = List.of(values).iterator();
      return new Probe() {
        @Override
        public Reading read() {
          events.add(name);
          if (!left.hasNext()) {
            throw new MeasurementException(name + " has run out");
          }
          double value = left.next();
          return new Reading(value, name + " read " + value);
        }

        @Override
        public void close() {
          events.add("close " + name);
        }
      };
    };
  }
}
