package org.dbam.cli.internal.runs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dbam.core.Control;
import org.dbam.core.Family;

/**
 * Counts over time, cut down to what a chart can show.
 *
 * @param timed whether the moments are model times, and not numbers of steps
 * @param runs how many runs each moment is the mean of
 */
public record Curves(
    boolean timed,
    List<Double> moments,
    List<Long> runs,
    Selection controls,
    Selection predicates) {
  /** A chart has at most so many points on a curve. */
  static final int MOST_MOMENTS = 400;

  private static final int MOST_CURVES = 24;

  /** One count, at each of the moments. */
  public record Curve(String name, List<Estimate> values) {}

  /** The curves that vary most, in that order, and the number of the others. */
  public record Selection(List<Curve> curves, int omitted) {}

  /** The samples of one moment. */
  record Row(double moment, Samples samples) {}

  private record Column(String name, Function<Samples, Moments> cell) {
    double variation(List<Row> rows) {
      DoubleSummaryStatistics means =
          rows.stream()
              .map(Row::samples)
              .mapToDouble(samples -> cell.apply(samples).sum() / samples.runs())
              .summaryStatistics();
      return means.getMax() - means.getMin();
    }
  }

  private interface Method {
    Estimate estimate(Confidence confidence, Moments moments);
  }

  static Curves of(Vocabulary vocabulary, boolean timed, List<Row> rows) {
    List<Column> labels =
        vocabulary.labels().stream()
            .map(label -> new Column(label, samples -> samples.labels().get(label)))
            .toList();
    return new Curves(
        timed,
        rows.stream().map(Row::moment).toList(),
        rows.stream().map(row -> row.samples().runs()).toList(),
        select(controls(vocabulary, rows), rows, Confidence::mean),
        select(labels, rows, Confidence::share));
  }

  /** Returns a column for each control, or one for its family if that has too many. */
  private static List<Column> controls(Vocabulary vocabulary, List<Row> rows) {
    Map<Family, List<Control>> families =
        vocabulary
            .controls(rows.stream().flatMap(row -> row.samples().controls().keys().stream()))
            .stream()
            .collect(Collectors.groupingBy(Control::family));
    List<Column> columns = new ArrayList<>();
    for (Family family : vocabulary.model().signature()) {
      List<Control> seen = families.getOrDefault(family, List.of());
      if (seen.size() <= Sample.MOST_APART
          && rows.stream().allMatch(row -> row.samples().accountFor(family, seen))) {
        seen.forEach(it -> columns.add(new Column(it.toString(), row -> row.controls().get(it))));
      } else {
        String wildcards = String.join(", ", Collections.nCopies(family.parameters(), "_"));
        String name = family.name() + "(" + wildcards + ")";
        columns.add(new Column(name, samples -> samples.families().get(family)));
      }
    }
    return columns;
  }

  private static Selection select(List<Column> columns, List<Row> rows, Method method) {
    Map<Long, Confidence> confidences = new HashMap<>();
    double[] variations = columns.stream().mapToDouble(it -> it.variation(rows)).toArray();
    List<Curve> curves = new ArrayList<>();
    for (int index : greatest(variations)) {
      Column column = columns.get(index);
      List<Estimate> values = new ArrayList<>();
      for (Row row : rows) {
        Confidence confidence = confidences.computeIfAbsent(row.samples().runs(), Confidence::new);
        values.add(method.estimate(confidence, column.cell().apply(row.samples())));
      }
      curves.add(new Curve(column.name(), values));
    }
    return new Selection(curves, columns.size() - curves.size());
  }

  private static List<Integer> greatest(double[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(index -> -values[index]))
        .limit(MOST_CURVES)
        .toList();
  }
}
