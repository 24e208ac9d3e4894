package org.dbam.cli.internal.report;

import static org.dbam.cli.internal.report.Prose.number;

import java.util.ArrayList;
import java.util.List;

/** The lines below a verdict: labelled lists, each wrapped and cut to fit on a screen. */
final class Details {
  /** Of a longer list, the middle is left out. */
  private static final int MOST_ITEMS = 40;

  private static final int WIDTH = 72;
  private static final int LABEL_WIDTH = 8;

  private final List<String> lines = new ArrayList<>();

  /** Adds a list, unless it is empty. */
  Details add(String label, List<String> items) {
    StringBuilder line = new StringBuilder(label + " ".repeat(LABEL_WIDTH - label.length()));
    for (String item : shorten(items)) {
      if (line.length() > LABEL_WIDTH && line.length() + item.length() > WIDTH) {
        lines.add(line + ",");
        line = new StringBuilder(" ".repeat(LABEL_WIDTH));
      }
      line.append(line.length() > LABEL_WIDTH ? ", " : "").append(item);
    }
    if (!items.isEmpty()) {
      lines.add(line.toString());
    }
    return this;
  }

  void writeOn(Page page) {
    lines.forEach(line -> page.fact("", "  " + line));
  }

  static List<String> shorten(List<String> items) {
    if (items.size() <= MOST_ITEMS) {
      return items;
    }
    List<String> ends = new ArrayList<>(items.subList(0, MOST_ITEMS / 2));
    ends.add("(" + number(items.size() - MOST_ITEMS) + " more)");
    ends.addAll(items.subList(items.size() - MOST_ITEMS / 2, items.size()));
    return ends;
  }
}
