package org.dbam.cli.internal.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dbam.cli.internal.report.Prose;
import org.dbam.cli.internal.runs.Estimate;

/** Tables of counts, with a bar for each. Of many they keep the largest. */
final class Tables {
  private static final int MOST_ROWS = 50;

  private Tables() {}

  /** Returns a table, and a note if it is cut, or nothing if there are no counts. */
  static List<Block> counts(String subject, String unit, Map<?, Long> counts) {
    Map<Object, Estimate> exact = new LinkedHashMap<>();
    counts.forEach(
        (name, count) ->
            exact.put(name, new Estimate(count.doubleValue(), Double.NaN, Double.NaN)));
    return means(subject, unit, exact);
  }

  /** As {@link #counts}, with the intervals of those that have any. */
  static List<Block> means(String subject, String unit, Map<?, Estimate> means) {
    if (means.isEmpty()) {
      return List.of();
    }
    List<Map.Entry<?, Estimate>> entries = new ArrayList<>(means.entrySet());
    entries.sort(Comparator.comparingDouble(entry -> -entry.getValue().mean()));
    List<Map.Entry<?, Estimate>> shown = entries.subList(0, Math.min(MOST_ROWS, entries.size()));
    Block table =
        table(subject, unit, shown, shown.stream().map(it -> it.getValue().mean()).toList());
    return entries.size() > MOST_ROWS
        ? List.of(table, cut("the " + MOST_ROWS + " largest", entries.size(), "counts"))
        : List.of(table);
  }

  /** Returns a table of a few means that cannot be compared, and so have no bars. */
  static Block assorted(String subject, Map<?, Estimate> means) {
    return table(subject, "mean", new ArrayList<>(means.entrySet()), List.of());
  }

  /** Says which of some things are shown. */
  static Block cut(String shown, int all, String things) {
    return new Block.Note("These are %s of %s %s.".formatted(shown, Prose.number(all), things));
  }

  private static Block table(
      String subject, String unit, List<Map.Entry<?, Estimate>> entries, List<Double> bars) {
    int columns = entries.get(0).getValue().hasInterval() ? 3 : 2;
    List<List<String>> rows = new ArrayList<>();
    for (Map.Entry<?, Estimate> entry : entries) {
      Estimate value = entry.getValue();
      String name = Phrases.name(entry.getKey());
      rows.add(
          List.of(name, Prose.decimal(value.mean()), Prose.interval(value)).subList(0, columns));
    }
    return new Block.Table(List.of(subject, unit, "95% interval").subList(0, columns), rows, bars);
  }
}
