package org.dbam.cli.internal.runs;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.dbam.core.Control;
import org.dbam.core.Model;

/**
 * The counts of controls and predicates at the points of a grid, over one run or many. Its size
 * does not grow with the number of runs.
 */
public final class TimeCourse {
  private static final Set<String> RESERVED = Set.of("time", "step", "runs");

  /** More runs would narrow a chart's bands to lines, and pausing is most of a short run's cost. */
  private static final long MOST_CHARTED_RUNS = 1000;

  private final Vocabulary vocabulary;
  private final Grid grid;
  private final boolean averaged;
  private final boolean abridged;
  private final List<Samples> rows = new ArrayList<>();

  /** The last states of the runs that got stuck, which are all that is known beyond the rows. */
  private final Samples stuck = new Samples();

  /** The threads that make runs read this, and the one that adds them writes it. */
  private volatile boolean full;

  private TimeCourse(Model model, Grid grid, boolean averaged, boolean abridged) {
    this.vocabulary = new Vocabulary(model);
    this.grid = grid;
    this.averaged = averaged;
    this.abridged = abridged;
  }

  /** If it is {@code averaged}, the table has intervals and the number of runs in each row. */
  public static TimeCourse ofTable(Model model, Grid grid, boolean averaged) {
    return new TimeCourse(model, grid, averaged, false);
  }

  /** Returns one that takes only what its {@link #curves} need. */
  public static TimeCourse ofChart(Model model, Grid grid) {
    return new TimeCourse(model, grid, true, true);
  }

  /** Makes a run, with the samples that this needs of it. Any thread may. */
  public Series follow(Stepper stepper, Limits limits) {
    return full
        ? Series.unsampled(stepper, limits)
        : Series.sampled(
            stepper, limits, grid, abridged ? state -> Sample.of(state).abridged() : Sample::of);
  }

  /** Adds a run that it has followed. */
  public void add(Series run) {
    if (full) {
      return;
    }
    List<Sample> samples = run.samples();
    for (int index = 0; index < samples.size(); index++) {
      if (index == rows.size()) {
        rows.add(stuck.copy());
      }
      rows.get(index).add(samples.get(index));
    }
    if (Series.isStuck(run.summary())) {
      Sample last = samples.get(samples.size() - 1);
      rows.subList(samples.size(), rows.size()).forEach(row -> row.add(last));
      stuck.add(last);
    }
    full = abridged && rows.get(0).runs() == MOST_CHARTED_RUNS;
  }

  /** Returns the rows up to the one after which nothing changes, or evenly chosen ones of many. */
  public Curves curves() {
    int last = rows.size() - 1;
    int stride = 1 + last / (Curves.MOST_MOMENTS - 1);
    List<Curves.Row> chosen =
        IntStream.rangeClosed(0, last)
            .filter(index -> index % stride == 0 || index == last)
            .mapToObj(index -> new Curves.Row(grid.point(index), rows.get(index)))
            .toList();
    return Curves.of(vocabulary, grid.timed(), chosen);
  }

  /** Writes the table as CSV. */
  public void write(Writer out) throws IOException {
    List<Control> controls =
        vocabulary.controls(rows.stream().flatMap(row -> row.controls().keys().stream()));
    List<String> labels = vocabulary.labels();
    Csv csv = new Csv(out);
    writeHeader(csv, controls, labels);
    Confidence confidence = new Confidence(1);
    for (int index = 0; hasRow(index); index++) {
      Samples row = index < rows.size() ? rows.get(index) : stuck;
      confidence = confidence.runs() == row.runs() ? confidence : new Confidence(row.runs());
      csv.number(grid.point(index));
      if (averaged) {
        csv.number((double) row.runs());
      }
      for (Control control : controls) {
        writeCells(csv, confidence.mean(row.controls().get(control)));
      }
      for (String label : labels) {
        writeCells(csv, confidence.share(row.labels().get(label)));
      }
      csv.endRow();
    }
  }

  private boolean hasRow(int index) {
    return index < rows.size()
        || (stuck.runs() > 0 && Double.isFinite(grid.horizon()) && !grid.endsAt(index - 1));
  }

  private void writeHeader(Csv csv, List<Control> controls, List<String> labels)
      throws IOException {
    csv.text(grid.timed() ? "time" : "step");
    if (averaged) {
      csv.text("runs");
    }
    for (Control control : controls) {
      writeNames(csv, control.toString());
    }
    for (String label : labels) {
      writeNames(csv, RESERVED.contains(label) ? label + "?" : label);
    }
    csv.endRow();
  }

  private void writeNames(Csv csv, String name) throws IOException {
    csv.text(name);
    if (averaged) {
      csv.text(name + " low");
      csv.text(name + " high");
    }
  }

  private void writeCells(Csv csv, Estimate estimate) throws IOException {
    csv.number(estimate.mean());
    if (averaged) {
      csv.number(estimate.low());
      csv.number(estimate.high());
    }
  }
}
