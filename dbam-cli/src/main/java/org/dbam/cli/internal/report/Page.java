package org.dbam.cli.internal.report;

import static org.dbam.cli.internal.report.Prose.clip;
import static org.dbam.cli.internal.report.Prose.decimal;
import static org.dbam.cli.internal.report.Prose.interval;
import static org.dbam.cli.internal.report.Prose.number;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import org.dbam.analysis.Verdict;
import org.dbam.cli.internal.process.Tinted;
import org.dbam.cli.internal.runs.Estimate;

/** A summary for people: a headline, some labelled facts, and tables that fit on a screen. */
public final class Page {
  private static final int MOST_ROWS = 12;
  private static final int LABEL_WIDTH = 12;

  private static final String INDENT = "  ";

  private record Row(String name, String count, String note) {
    Row(String name, String count) {
      this(name, count, "");
    }
  }

  private final StringBuilder text = new StringBuilder();
  private final List<Tinted.Tint> tints = new ArrayList<>();

  private final String headline;
  private final Map<String, String> facts = new LinkedHashMap<>();

  /** Whether it has gone on from the facts below its headline to something else. */
  private boolean beyondFacts;

  Page(String headline) {
    this.headline = headline;
    text.append(headline).append('\n');
  }

  public String headline() {
    return headline;
  }

  /** Returns the facts that follow the headline, without any verdict or what comes after one. */
  public Map<String, String> facts() {
    return Collections.unmodifiableMap(facts);
  }

  Page fact(String label, String value) {
    if (!beyondFacts) {
      facts.put(label, value);
    }
    text.append(INDENT).append(pad(label, LABEL_WIDTH)).append(value).append('\n');
    return this;
  }

  /** Adds a fact whose label is a verdict. */
  Page verdict(Verdict verdict, String value) {
    beyondFacts = true;
    String label = Words.name(verdict);
    int start = text.length() + INDENT.length();
    tints.add(new Tinted.Tint(start, start + label.length(), Words.tone(verdict)));
    return fact(label, value);
  }

  /** Adds some words, after a blank line. */
  Page paragraph(String words) {
    text.append('\n').append(words).append('\n');
    return this;
  }

  /** Adds counts in their own order, or if there are many, the largest and the sum of the rest. */
  Page table(String subject, String unit, Map<?, Long> counts) {
    if (counts.isEmpty()) {
      return this;
    }
    List<Row> rows = rows(counts);
    rows.add(0, new Row(subject, unit));
    return layOut(rows);
  }

  /** Adds means with their intervals, in their own order, or if there are many, the largest. */
  Page estimates(String subject, String unit, Map<?, Estimate> estimates) {
    if (estimates.isEmpty()) {
      return this;
    }
    List<Map.Entry<?, Estimate>> entries = new ArrayList<>(estimates.entrySet());
    int shown = select(entries, Estimate::mean);
    List<Row> rows = new ArrayList<>();
    rows.add(new Row(subject, unit, entries.get(0).getValue().hasInterval() ? "95% interval" : ""));
    for (Map.Entry<?, Estimate> entry : entries.subList(0, shown)) {
      Estimate value = entry.getValue();
      rows.add(new Row(clip(entry.getKey().toString()), decimal(value.mean()), interval(value)));
    }
    if (shown < entries.size()) {
      rows.add(new Row("(" + number(entries.size() - shown) + " more)", "..."));
    }
    return layOut(rows);
  }

  /** Adds rows of cells in columns, of which all but the first are aligned to the right. */
  Page grid(List<List<String>> rows) {
    beyondFacts = true;
    text.append('\n');
    for (List<String> row : rows) {
      StringJoiner figures = new StringJoiner("   ");
      for (int column = 1; column < row.size(); column++) {
        figures.add(padding(rows, row, column) + row.get(column));
      }
      fact(row.get(0) + padding(rows, row, 0), figures.toString());
    }
    return this;
  }

  /** Returns the text, with the tones of its verdicts. */
  public Tinted tinted() {
    return new Tinted(text.toString(), List.copyOf(tints));
  }

  @Override
  public String toString() {
    return text.toString();
  }

  private Page layOut(List<Row> rows) {
    int width =
        rows.stream().mapToInt(row -> row.name.length() + row.count.length()).max().orElseThrow();
    text.append('\n');
    for (Row row : rows) {
      text.append(INDENT).append(pad(row.name, width + 3 - row.count.length()));
      text.append(row.count).append(row.note.isEmpty() ? "" : "   " + row.note).append('\n');
    }
    return this;
  }

  /** Returns how many entries fit, having moved the largest to the front if not all do. */
  private static <V> int select(List<Map.Entry<?, V>> entries, ToDoubleFunction<V> size) {
    if (entries.size() <= MOST_ROWS) {
      return entries.size();
    }
    entries.sort(Comparator.comparingDouble(entry -> -size.applyAsDouble(entry.getValue())));
    return MOST_ROWS - 1;
  }

  private static List<Row> rows(Map<?, Long> counts) {
    List<Map.Entry<?, Long>> entries = new ArrayList<>(counts.entrySet());
    int shown = select(entries, Long::doubleValue);
    List<Row> rows = new ArrayList<>();
    for (Map.Entry<?, Long> entry : entries.subList(0, shown)) {
      rows.add(new Row(clip(entry.getKey().toString()), number(entry.getValue())));
    }
    if (shown < entries.size()) {
      long rest = entries.stream().skip(shown).mapToLong(Map.Entry::getValue).sum();
      rows.add(new Row("(" + number(entries.size() - shown) + " more)", number(rest)));
    }
    return rows;
  }

  /** Returns the spaces that make a cell as wide as its column. */
  private static String padding(List<List<String>> rows, List<String> row, int column) {
    int width =
        rows.stream()
            .filter(other -> column < other.size())
            .mapToInt(other -> other.get(column).length())
            .max()
            .orElseThrow();
    return " ".repeat(width - row.get(column).length());
  }

  private static String pad(String text, int width) {
    return text + " ".repeat(Math.max(1, width - text.length()));
  }
}
