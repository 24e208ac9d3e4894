package org.dbam.benchmarks.internal.measure;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Cells in columns, written as a Markdown table that also reads well in a terminal. */
public final class Grid {
  private final List<List<String>> rows = new ArrayList<>();

  /** Starts a table with its headings. */
  public Grid(List<String> headings) {
    add(headings);
  }

  /** Adds a row, which has a cell for each heading. */
  public void add(List<String> cells) {
    rows.add(cells.stream().map(Grid::escape).toList());
  }

  /** Keeps a text, such as the name of a user's file, from being taken for markup. */
  public static String escape(String text) {
    return text.replaceAll("[\\\\|<\\[*`]", "\\\\$0").replaceAll("\\p{Cntrl}", " ");
  }

  @Override
  public String toString() {
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(
        widths, column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0));
    List<List<String>> ruled = new ArrayList<>(rows);
    ruled.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
    return ruled.stream().map(row -> line(row, widths)).collect(joining("\n"));
  }

  private static String line(List<String> cells, int[] widths) {
    return IntStream.range(0, widths.length)
        .mapToObj(at -> cells.get(at) + " ".repeat(widths[at] - cells.get(at).length()))
        .collect(joining(" | ", "| ", " |"));
  }
}
