package org.dbam.cli.internal.command;

import java.util.Optional;
import org.dbam.analysis.Monitor;
import org.dbam.cli.internal.command.FeedOptions.Feed;
import org.dbam.cli.internal.html.SimPage;
import org.dbam.cli.internal.process.Exit;
import org.dbam.cli.internal.report.Findings;
import org.dbam.cli.internal.report.Report;
import org.dbam.cli.internal.report.SimProgress;
import org.dbam.cli.internal.report.SimReport;
import org.dbam.cli.internal.runs.Fleet;
import org.dbam.cli.internal.runs.Logbook;
import org.dbam.cli.internal.runs.Series;
import org.dbam.cli.internal.runs.Stepper;
import org.dbam.cli.internal.runs.TimeCourse;
import org.dbam.reaction.Machine;
import org.dbam.reaction.Summary;
import org.jspecify.annotations.Nullable;

/** {@code sim} without {@code --runs}. */
final class SingleRun {
  private final Simulation simulation;
  private final Fleet fleet;
  private final Optional<TimeCourse> table;

  /** What the page needs, if there is to be one. */
  private final @Nullable Logbook logbook;

  /** Whether anything but the logbook hears reactions. */
  private boolean overheard;

  SingleRun(Simulation simulation, Fleet fleet) {
    this.simulation = simulation;
    this.fleet = fleet;
    table = simulation.table(fleet);
    logbook =
        simulation.page.isEmpty()
            ? null
            : new Logbook(
                simulation.model,
                simulation.rest,
                simulation.feed.isPresent(),
                simulation.options.checkpoints.resumes());
  }

  Report perform() {
    SimReport report;
    try (SimProgress progress = simulation.progress()) {
      keepLogbook(simulation.listen(progress));
      report = watch(progress);
    }
    if (simulation.csv.isPresent()) {
      simulation.csv.get().write(table.orElseThrow()::write);
    }
    if (logbook != null) {
      simulation
          .page
          .orElseThrow()
          .write(SimPage.of(simulation.subject(), report, logbook)::writeTo);
    }
    return report;
  }

  private void keepLogbook(Listeners listeners) {
    overheard = listeners.hearReactions();
    if (logbook != null) {
      listeners.onUpdate(logbook::hearUpdate);
      listeners.onProgress(logbook::progress);
      if (logbook.listens()) {
        listeners.onReaction(logbook::hear);
      }
    }
  }

  private SimReport watch(SimProgress progress) {
    Optional<Monitor> monitor = simulation.properties.map(simulation.options.watch::monitor);
    monitor.ifPresent(
        it -> it.onFault(fault -> progress.interject(String.valueOf(fault.getMessage()))));
    if (monitor.isPresent() && !simulation.context.quiet()) {
      monitor.get().onViolation(finding -> progress.interject(Findings.alarm(finding)));
    }
    Summary summary;
    try {
      summary = simulation.operate(fleet, simulation.settings.seed(), monitor, this::react);
    } catch (RuntimeException | Error e) {
      if (monitor.isPresent() && Diagnosis.of(e).exit() == Exit.BROKEN) {
        progress.interject(Findings.afterFailure(monitor.get().findings()).toString());
      }
      throw e;
    }
    return new SimReport(
        summary,
        simulation.settings,
        simulation.feed.map(Feed::updates),
        monitor.map(Monitor::findings).map(Findings::live));
  }

  private Summary react(Machine machine) {
    Stepper stepper = simulation.stepper(machine);
    if (logbook != null) {
      stepper = logbook.follow(machine, stepper, overheard ? () -> {} : machine::stopListening);
    }
    Series series = simulation.react(machine, stepper, table);
    table.ifPresent(course -> course.add(series));
    if (logbook != null) {
      logbook.finish(machine, series.summary());
    }
    return series.summary();
  }
}
