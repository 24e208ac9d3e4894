package org.dbam.benchmarks.internal.table;

import java.util.List;
import org.dbam.benchmarks.internal.measure.Series;

/** What came of a line of the table. */
sealed interface Outcome {
  /** A figure as it was in each turn. */
  record Figure(Series series, Unit unit) {
    @Override
    public String toString() {
      return unit.write(series.median());
    }
  }

  /** Two figures that were taken in turns. */
  record Measured(Figure first, Figure second, List<String> remarks) implements Outcome {
    /** Returns the ratio of the medians, which lies within the {@link #spread}. */
    double ratio() {
      return first.series().median() / second.series().median();
    }

    /** Returns the ratio in each turn. */
    Series spread() {
      return first.series().over(second.series());
    }
  }

  /** It needs something that was not given. */
  record Skipped(String reason) implements Outcome {}

  /** It was tried, and gave no figure. */
  record Failed(String reason) implements Outcome {}
}
