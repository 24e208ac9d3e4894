package org.dbam.cli.internal.html;

import java.util.ArrayList;
import java.util.List;
import org.dbam.cli.internal.report.Prose;
import org.dbam.cli.internal.runs.Curves;
import org.dbam.cli.internal.runs.Estimate;

/** The counts of controls and predicates over time. */
final class Charts {
  private Charts() {}

  /** Returns the charts, with some notes after them. */
  static Section of(Curves curves, List<String> notes) {
    List<Block> blocks = new ArrayList<>();
    boolean averaged = curves.runs().stream().anyMatch(runs -> runs > 1);
    String nodes = averaged ? "Mean nodes of each control" : "Nodes of each control";
    String holding =
        averaged ? "Share of runs in which each predicate holds" : "When each predicate holds";
    add(blocks, chart(nodes, curves, curves.controls(), false), curves.controls(), "controls");
    add(
        blocks,
        chart(holding, curves, curves.predicates(), true),
        curves.predicates(),
        "predicates");
    if (hasGaps(curves)) {
      String points = Prose.count(curves.moments().size(), "point");
      blocks.add(
          new Block.Note(
              "The counts were taken at " + points + ", and may have changed between them."));
    }
    if (averaged) {
      blocks.add(new Block.Note("A band is the 95% interval of its mean."));
    }
    notes.forEach(note -> blocks.add(new Block.Note(note)));
    return new Section("Counts over time", blocks);
  }

  private static boolean hasGaps(Curves curves) {
    List<Double> moments = curves.moments();
    int last = moments.size() - 1;
    return last > 0 && (curves.timed() || moments.get(last) - moments.get(0) > last);
  }

  private static void add(
      List<Block> blocks, Block chart, Curves.Selection selection, String things) {
    int shown = selection.curves().size();
    if (shown > 0) {
      blocks.add(chart);
    }
    if (selection.omitted() > 0) {
      blocks.add(
          Tables.cut("the " + shown + " most changeable", shown + selection.omitted(), things));
    }
  }

  private static Block chart(String title, Curves all, Curves.Selection selection, boolean lanes) {
    return new Block.Chart(
        title,
        all.timed() ? "time" : "step",
        all.moments(),
        all.runs(),
        lanes,
        selection.curves().stream().map(Charts::curve).toList());
  }

  private static Block.Curve curve(Curves.Curve curve) {
    List<Estimate> values = curve.values();
    List<Estimate> banded = values.stream().anyMatch(Estimate::hasInterval) ? values : List.of();
    return new Block.Curve(
        Phrases.name(curve.name()),
        values.stream().map(Estimate::mean).toList(),
        banded.stream().map(Estimate::low).toList(),
        banded.stream().map(Estimate::high).toList());
  }
}
