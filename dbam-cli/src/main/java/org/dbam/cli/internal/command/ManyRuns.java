package org.dbam.cli.internal.command;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.dbam.analysis.Finding;
import org.dbam.analysis.Monitor;
import org.dbam.cli.internal.html.Document;
import org.dbam.cli.internal.html.RunsPage;
import org.dbam.cli.internal.report.Report;
import org.dbam.cli.internal.report.RunsReport;
import org.dbam.cli.internal.report.SimProgress;
import org.dbam.cli.internal.runs.Exchanges;
import org.dbam.cli.internal.runs.Fleet;
import org.dbam.cli.internal.runs.Grid;
import org.dbam.cli.internal.runs.Series;
import org.dbam.cli.internal.runs.Statistics;
import org.dbam.cli.internal.runs.TimeCourse;
import org.dbam.core.Model;
import org.dbam.reaction.Adjacency;
import org.dbam.reaction.Summary;

/** {@code sim} with {@code --runs}. */
final class ManyRuns {
  /** Counting a state of more nodes takes as long as thousands of reactions. */
  private static final int LARGE = 20_000;

  private final Simulation simulation;
  private final Fleet fleet;
  private final Statistics statistics;
  private final Exchanges exchanges = new Exchanges();

  /** The counts over time, if a table or a page needs them. */
  private final Optional<TimeCourse> course;

  /** One of the runs, what it has shown of any properties, and its overlay if a page needs that. */
  private record Specimen(Series series, List<Finding> findings, List<Adjacency> overlay) {}

  ManyRuns(Simulation simulation, Fleet fleet) {
    this.simulation = simulation;
    this.fleet = fleet;
    statistics = new Statistics(simulation.model);
    Optional<TimeCourse> table = simulation.table(fleet);
    course =
        table.isEmpty() && simulation.page.isPresent()
            ? Optional.of(chart(simulation, fleet))
            : table;
  }

  Report perform() {
    RunsOptions runs = simulation.options.runs;
    try (SimProgress progress = simulation.progress()) {
      simulation.listen(progress);
      runs.ensemble(simulation.settings.seed(), simulation.options.machine.isClustered())
          .perform(fleet, this::specimen, specimen -> add(specimen, progress));
      if (statistics.runs() == 0) {
        throw new CancellationException();
      }
      statistics.faults().forEach(fault -> progress.interject(String.valueOf(fault.getMessage())));
    }
    RunsReport report = new RunsReport(statistics, runs.count(), simulation.settings);
    if (simulation.csv.isPresent()) {
      simulation.csv.get().write(course.orElseThrow()::write);
    }
    if (simulation.page.isPresent()) {
      Document page = RunsPage.of(simulation.subject(), report, course.orElseThrow(), exchanges);
      simulation.page.get().write(page::writeTo);
    }
    return report;
  }

  private static TimeCourse chart(Simulation simulation, Fleet fleet) {
    Model model = simulation.model;
    boolean timed = model.kind() == Model.Kind.SBRS;
    boolean costly = simulation.options.machine.isClustered() || model.initial().nodes() > LARGE;
    double horizon = Grid.horizon(timed, simulation.limits);
    return TimeCourse.ofChart(model, Grid.widening(timed, simulation.span(fleet), horizon, costly));
  }

  /** A run that stopped at a violation would bias the counts, and the other properties. */
  private Specimen specimen(long seed) {
    Optional<Monitor> monitor = simulation.properties.map(Monitor::of).map(Monitor::keepGoing);
    return simulation.operate(
        fleet,
        seed,
        monitor,
        machine ->
            new Specimen(
                simulation.react(machine, simulation.stepper(machine), course),
                monitor.map(Monitor::findings).orElse(List.of()),
                simulation.page.isPresent() ? machine.overlay() : List.of()));
  }

  private void add(Specimen specimen, SimProgress progress) {
    Series series = specimen.series();
    if (series.summary().stopped() != Summary.Stop.INTERRUPTED) {
      statistics.add(series.summary(), specimen.findings());
      course.ifPresent(table -> table.add(series));
      exchanges.add(specimen.overlay());
    }
    if (simulation.context.showsProgress()) {
      progress.runs(statistics.runs());
    }
  }
}
