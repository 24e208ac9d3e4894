package org.dbam.benchmarks.internal.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.dbam.benchmarks.internal.measure.Grid;
import org.dbam.benchmarks.internal.measure.Printer;
import org.dbam.benchmarks.internal.measure.Series;
import org.jspecify.annotations.Nullable;

/** The lines that have been measured, with numbered notes below them. */
final class Table {
  private final Grid grid =
      new Grid(List.of("what", "workload", "first", "second", "ratio", "spread", "target", "met"));
  private final List<String> notes = new ArrayList<>();

  /** Adds a line, and returns it in short. */
  String add(Row row, Line line, Outcome outcome) {
    Target target = line.target();
    List<String> figures = Collections.nCopies(4, "");
    String verdict;
    String note;
    if (outcome instanceof Outcome.Measured measured) {
      figures = figures(measured, target == null ? Printer::figure : target::write);
      verdict = verdict(measured, target);
      note = measured.remarks().stream().distinct().collect(joining("; "));
    } else if (outcome instanceof Outcome.Skipped skipped) {
      verdict = "skipped";
      note = skipped.reason();
    } else {
      verdict = "FAILED";
      note = ((Outcome.Failed) outcome).reason();
    }
    List<String> cells = new ArrayList<>(List.of(row.title(), line.workload()));
    cells.addAll(figures);
    cells.add(target == null ? "" : target.toString());
    cells.add((verdict + reference(note)).strip());
    grid.add(cells);
    return Grid.escape(
        row.word() + ", " + line.workload() + ": " + (figures.get(2) + " " + verdict).strip());
  }

  private static List<String> figures(Outcome.Measured measured, DoubleFunction<String> ratio) {
    Series spread = measured.spread();
    return List.of(
        measured.first().toString(),
        measured.second().toString(),
        ratio.apply(measured.ratio()),
        ratio.apply(spread.least()) + " to " + ratio.apply(spread.greatest()));
  }

  private static String verdict(Outcome.Measured measured, @Nullable Target target) {
    if (target == null) {
      return "";
    }
    return target.isMetBy(measured.ratio()) ? "yes" : "NO";
  }

  private String reference(String note) {
    if (note.isEmpty()) {
      return "";
    }
    if (!notes.contains(note)) {
      notes.add(note);
    }
    return " (" + (notes.indexOf(note) + 1) + ")";
  }

  @Override
  public String toString() {
    return grid
        + IntStream.range(0, notes.size())
            .mapToObj(at -> (at + 1) + ". " + Grid.escape(notes.get(at)))
            .collect(joining("\n", notes.isEmpty() ? "" : "\n\n", ""));
  }
}
