package org.dbam.cli.internal.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dbam.core.Model;
import org.dbam.reaction.Summary;

/**
 * Samples of one run whose length nobody knows beforehand. When it has too many for a chart, it
 * keeps half as many, evenly spread over the time so far.
 */
final class Diary {
  private final Vocabulary vocabulary;
  private final boolean timed;
  private List<Entry> entries = new ArrayList<>();

  private record Entry(double moment, Sample sample) {}

  /** If the run is not {@code timed}, its time is its number of steps. */
  Diary(Model model, boolean timed) {
    vocabulary = new Vocabulary(model);
    this.timed = timed;
  }

  void add(Summary summary) {
    Entry entry = new Entry(summary.time(), Sample.of(summary).abridged());
    if (entries.isEmpty() || !entry.equals(entries.get(entries.size() - 1))) {
      entries.add(entry);
    }
    if (entries.size() > Curves.MOST_MOMENTS) {
      thin();
    }
  }

  Curves curves() {
    List<Curves.Row> rows = new ArrayList<>();
    for (Entry entry : entries) {
      Samples samples = new Samples();
      samples.add(entry.sample());
      rows.add(new Curves.Row(entry.moment(), samples));
    }
    return Curves.of(vocabulary, timed, rows);
  }

  /** Keeps the first entry, and the last in each of some equal stretches of time. */
  private void thin() {
    Entry first = entries.get(0);
    double span = entries.get(entries.size() - 1).moment() - first.moment();
    Map<Integer, Entry> stretches = new TreeMap<>();
    for (Entry entry : entries.subList(1, entries.size())) {
      double share = span == 0 ? 0 : (entry.moment() - first.moment()) / span;
      stretches.put((int) (share * Curves.MOST_MOMENTS / 2), entry);
    }
    entries = new ArrayList<>(List.of(first));
    entries.addAll(stretches.values());
  }
}
