package org.dbam.benchmarks.internal.measure;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The values that one quantity had, turn by turn. There is at least one. */
public record Series(List<Double> values) {
  /** Makes a series, with a copy of the list. */
  public Series {
    values = List.copyOf(values);
  }

  /** Returns the middle value, or the mean of the two in the middle. */
  public double median() {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  /** Returns the lowest value. */
  public double least() {
    return Collections.min(values);
  }

  /** Returns the highest value. */
  public double greatest() {
    return Collections.max(values);
  }

  /** Divides each value by that of the same turn in another series. */
  public Series over(Series other) {
    return new Series(
        IntStream.range(0, values.size())
            .mapToObj(turn -> values.get(turn) / other.values.get(turn))
            .toList());
  }
}
