package org.dbam.cli.internal.html;

import java.util.ArrayList;
import java.util.List;
import org.dbam.cli.internal.report.Prose;
import org.dbam.cli.internal.report.RunsReport;
import org.dbam.cli.internal.runs.Curves;
import org.dbam.cli.internal.runs.Exchanges;
import org.dbam.cli.internal.runs.Statistics;
import org.dbam.cli.internal.runs.TimeCourse;

/** The page of many runs. */
public final class RunsPage {
  private RunsPage() {}

  /** Shows what the runs add up to. */
  public static Document of(
      Subject subject, RunsReport report, TimeCourse course, Exchanges exchanges) {
    Statistics statistics = report.statistics();
    List<Section> sections = new ArrayList<>();
    sections.add(Section.of("Each run", Tables.assorted("count", report.totals())));
    report.chances().map(Judgements::of).ifPresent(sections::add);
    sections.add(charts(course.curves(), statistics.runs()));
    String noPlayer =
        "There is no player, since that shows one run. The first of these has --seed %s."
            .formatted(report.settings().seed());
    sections.add(Section.of("Player", new Block.Note(noPlayer)));
    if (!statistics.rules().isEmpty()) {
      sections.add(
          new Section("Firings", Tables.means("rule", "mean firings", statistics.rules())));
    }
    List<Block> last =
        new ArrayList<>(Tables.means("control", "mean nodes", statistics.controls()));
    last.addAll(Tables.means("predicate", "share of runs", statistics.shares()));
    sections.add(new Section("Final states", last));
    sections.add(
        Members.of(
            statistics.members(),
            exchanges.means(),
            List.of("Each figure is the mean over the runs, at their ends.")));
    return new Document(subject, report, sections, new Gallery());
  }

  private static Section charts(Curves curves, long runs) {
    List<String> notes = new ArrayList<>();
    long first = curves.runs().get(0);
    long last = curves.runs().get(curves.runs().size() - 1);
    if (first < runs) {
      notes.add(
          "Only the first %s were sampled. --csv samples all."
              .formatted(Prose.count(first, "run")));
    }
    if (last < first) {
      notes.add(
          "A run that has taken its steps is in no later point, so the last is the mean of %s."
              .formatted(Prose.count(last, "run")));
    }
    return Charts.of(curves, notes);
  }
}
