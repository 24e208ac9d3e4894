package org.dbam.cli.internal.runs;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dbam.core.Control;
import org.dbam.core.Model;

/**
 * The counts of controls and predicates at the points of a grid, over one run or many. Its size
 * does not grow with the number of runs.
 */
public final class TimeCourse {
  private static final Set<String> RESERVED = Set.of("time", "step", "runs");

  private final Vocabulary vocabulary;
  private final Grid grid;
  private final boolean averaged;
  private final List<Samples> rows = new ArrayList<>();

  /** The last states of the runs that got stuck, which are all that is known beyond the rows. */
  private final Samples stuck = new Samples();

  /** If it is {@code averaged}, the table has intervals and the number of runs in each row. */
  public TimeCourse(Model model, Grid grid, boolean averaged) {
    this.vocabulary = new Vocabulary(model);
    this.grid = grid;
    this.averaged = averaged;
  }

  public Grid grid() {
    return grid;
  }

  /** Adds a run that was sampled on this grid. */
  public void add(Series run) {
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
