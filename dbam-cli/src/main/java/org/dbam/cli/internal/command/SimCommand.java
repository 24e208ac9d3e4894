package org.dbam.cli.internal.command;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dbam.analysis.Finding;
import org.dbam.analysis.Monitor;
import org.dbam.analysis.PropertyFile;
import org.dbam.cli.internal.command.CheckpointOptions.Resumed;
import org.dbam.cli.internal.command.FeedOptions.Feed;
import org.dbam.cli.internal.command.RecordOptions.Records;
import org.dbam.cli.internal.files.Output;
import org.dbam.cli.internal.process.Exit;
import org.dbam.cli.internal.report.Findings;
import org.dbam.cli.internal.report.Report;
import org.dbam.cli.internal.report.RunsReport;
import org.dbam.cli.internal.report.Settings;
import org.dbam.cli.internal.report.SimProgress;
import org.dbam.cli.internal.report.SimReport;
import org.dbam.cli.internal.runs.Fleet;
import org.dbam.cli.internal.runs.Grid;
import org.dbam.cli.internal.runs.Limits;
import org.dbam.cli.internal.runs.Series;
import org.dbam.cli.internal.runs.Statistics;
import org.dbam.cli.internal.runs.Stepper;
import org.dbam.cli.internal.runs.TimeCourse;
import org.dbam.core.Model;
import org.dbam.core.Value;
import org.dbam.reaction.Machine;
import org.dbam.reaction.Summary;
import org.dbam.reaction.TraceHeader;
import org.dbam.rules.ModelFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code dbam sim}: one run of a model or many, which keep their results if interrupted. */
@Command(
    name = "sim",
    description = "Run a model.",
    footer = {
      "  # Run 1,000 steps, with the state split among three members.",
      "  dbam sim examples-mas/models/warehouse.big --members 3",
      "  # Average 20 runs of 30 days, and write the counts over time.",
      "  dbam sim examples-mas/epidemic/epidemic.big -T 30 --runs 20 --csv town.csv",
      "  # Follow updates from outside, and watch properties on every state.",
      "  dbam sim examples-mas/models/pump.big --feed examples-mas/models/pump.jsonl \\",
      "    --watch examples-mas/models/pump.props"
    },
    abbreviateSynopsis = true)
final class SimCommand implements Subcommand {
  @Mixin private ModelOptions modelOptions = new ModelOptions();
  @Mixin private MachineOptions machineOptions = new MachineOptions();
  @Mixin private ChoiceOptions choices = new ChoiceOptions();
  @Mixin private PolicyOptions policies = new PolicyOptions();
  @Mixin private LimitOptions limitOptions = new LimitOptions();
  @Mixin private RunsOptions runs = new RunsOptions();
  @Mixin private RecordOptions recordOptions = new RecordOptions();
  @Mixin private CsvOptions csvOptions = new CsvOptions();
  @Mixin private FeedOptions feedOptions = new FeedOptions();
  @Mixin private WatchOptions watchOptions = new WatchOptions();

  @Mixin private CheckpointOptions checkpoints = new CheckpointOptions();

  @Override
  public Report run(Context context) {
    feedOptions.refuse(
        Stream.concat(checkpoints.given().stream(), wholeRunOptions().stream()).toList());
    watchOptions.refuse(checkpoints.resumes());
    runs.refuseIfSeveral(recordOptions.given());
    checkpoints.refuse(wholeRunOptions());
    checkpoints.guard(context.outputs());
    Optional<Resumed> resumed = checkpoints.read();
    Map<String, Value> constants = new HashMap<>(resumed.map(Resumed::constants).orElse(Map.of()));
    constants.putAll(modelOptions.constants());
    return new Simulation(context, modelOptions.read(context, constants), constants, resumed)
        .perform();
  }

  /**
   * Returns those of the given options whose results neither a checkpoint nor a feed allows for.
   */
  private List<String> wholeRunOptions() {
    List<String> names = new ArrayList<>(recordOptions.exportsGiven());
    if (runs.averages()) {
      names.add("--runs");
    }
    if (csvOptions.isGiven()) {
      names.add("--csv");
    }
    return names;
  }

  /** One of many runs, and what it has shown of any properties. */
  private record Specimen(Series series, List<Finding> findings) {}

  /** The command once its options have been checked against a model, and its files are open. */
  private final class Simulation {
    private final Context context;
    private final Model model;
    private final Optional<PropertyFile> properties;
    private final Limits limits;

    /** What is left of the limits, if the run is resumed. */
    private final Limits rest;

    private final Machine.Builder builder;
    private final Settings settings;
    private final Optional<Output> csv;
    private final Optional<Feed> feed;
    private final Records records;

    Simulation(
        Context context, ModelFile file, Map<String, Value> constants, Optional<Resumed> resumed) {
      this.context = context;
      model = file.model();
      properties = watchOptions.read(context, file);
      limits =
          feedOptions.isGiven()
              ? limitOptions.limitsOfFeed(model)
              : limitOptions.limits(model, resumed.flatMap(Resumed::limits));
      rest = resumed.map(earlier -> earlier.rest(limits)).orElse(limits);
      builder = machineOptions.configure(model, context);
      resumed.map(Resumed::checkpoint).ifPresent(checkpoint -> choices.resume(builder, checkpoint));
      choices.configure(builder);
      policies.configure(builder, model, context);
      String partition = MachineOptions.partitionOf(builder);
      settings =
          new Settings(
              model.kind(),
              choices.seed(),
              partition,
              policies.describe(resumed.flatMap(Resumed::policies)));
      feed = feedOptions.open(context, model, builder);
      csv = csvOptions.open(context, model);
      TraceHeader header =
          new TraceHeader(choices.seed(), machineOptions.members(), partition, constants);
      checkpoints.configure(
          builder,
          constants,
          limits,
          settings.policies(),
          choices.notes(),
          recordOptions.hasTrace() ? header : null);
      // This refuses a directory that is taken, before any member starts.
      builder.check();
      records =
          recordOptions.open(
              context, file, header, feed.isPresent(), resumed.map(Resumed::checkpoint));
    }

    Report perform() {
      return machineOptions.deploy(builder, context.interruption(), this::observe);
    }

    private Report observe(Fleet fleet) {
      // This comes before the listeners and monitors are set, which must not hear a pilot run.
      Optional<TimeCourse> course =
          csv.map(file -> new TimeCourse(model, grid(fleet), runs.averages()));
      Report report;
      try (SimProgress progress = new SimProgress(context.console(), model, limits, runs.count())) {
        listen(progress);
        report = runs.averages() ? many(fleet, course, progress) : one(fleet, course, progress);
      }
      csv.ifPresent(file -> file.write(course.orElseThrow()::write));
      return report;
    }

    private Grid grid(Fleet fleet) {
      Grid grid =
          csvOptions.grid(
              model,
              limits,
              steps -> operate(fleet, choices.seed(), Optional.empty(), pilot -> pilot.run(steps)));
      context.interruption().check();
      return grid;
    }

    private void listen(SimProgress progress) {
      builder.onUpdate(records::hearUpdate);
      // If the run can end between two steps, the last line has to stay open for that time.
      boolean deadlines = model.kind() == Model.Kind.SBRS && watchOptions.isGiven();
      if (Double.isInfinite(limits.until()) && !deadlines) {
        feed.ifPresent(source -> source.beforeReading(records::flush));
      }
      // Nobody knows how long a feed is.
      boolean shown = context.showsProgress() && feed.isEmpty();
      if (shown) {
        builder.onProgress(progress::steps);
      }
      if (shown && progress.followsTime()) {
        builder.onReaction(
            reaction -> {
              records.hear(reaction);
              progress.time(reaction.time());
            });
      } else if (records.listen()) {
        builder.onReaction(records::hear);
      }
    }

    private Report one(Fleet fleet, Optional<TimeCourse> course, SimProgress progress) {
      Optional<Monitor> monitor = properties.map(watchOptions::monitor);
      monitor.ifPresent(
          it -> it.onFault(fault -> progress.interject(String.valueOf(fault.getMessage()))));
      if (monitor.isPresent() && !context.quiet()) {
        monitor.get().onViolation(finding -> progress.interject(Findings.alarm(finding)));
      }
      Series series;
      try {
        series = operate(fleet, choices.seed(), monitor, machine -> react(machine, course));
      } catch (RuntimeException | Error e) {
        if (monitor.isPresent() && Diagnosis.of(e).exit() == Exit.BROKEN) {
          progress.interject(Findings.afterFailure(monitor.get().findings()).toString());
        }
        throw e;
      }
      course.ifPresent(table -> table.add(series));
      Optional<Findings> findings = monitor.map(Monitor::findings).map(Findings::live);
      return new SimReport(series.summary(), settings, feed.map(Feed::updates), findings);
    }

    private Report many(Fleet fleet, Optional<TimeCourse> course, SimProgress progress) {
      Statistics statistics = new Statistics(model);
      runs.ensemble(choices.seed(), machineOptions.isClustered())
          .perform(
              fleet,
              seed -> specimen(fleet, seed, course),
              specimen -> {
                Series series = specimen.series();
                if (series.summary().stopped() != Summary.Stop.INTERRUPTED) {
                  statistics.add(series.summary(), specimen.findings());
                  course.ifPresent(table -> table.add(series));
                }
                if (context.showsProgress()) {
                  progress.runs(statistics.runs());
                }
              });
      if (statistics.runs() == 0) {
        throw new CancellationException();
      }
      statistics.faults().forEach(fault -> progress.interject(String.valueOf(fault.getMessage())));
      return new RunsReport(statistics, runs.count(), settings);
    }

    /** A run that stopped at a violation would bias the counts, and the other properties. */
    private Specimen specimen(Fleet fleet, long seed, Optional<TimeCourse> course) {
      Optional<Monitor> monitor = properties.map(Monitor::of).map(Monitor::keepGoing);
      Series series = operate(fleet, seed, monitor, machine -> react(machine, course));
      return new Specimen(series, monitor.map(Monitor::findings).orElse(List.of()));
    }

    private Series react(Machine machine, Optional<TimeCourse> course) {
      choices.checkSchedule(machine);
      Stepper stepper =
          feed.map(source -> source.drive(machine)).orElseGet(() -> records.follow(machine));
      Series series =
          course.isPresent()
              ? Series.sampled(stepper, limits, course.get().grid())
              : Series.unsampled(stepper, rest);
      records.finish(machine, until(series.summary()));
      return series;
    }

    /**
     * Returns the time at which -T, a missed deadline or the end of a feed has stopped a run, if
     * its time is not its number of steps. That may be later than the last step, and a check of the
     * trace needs it.
     */
    private OptionalDouble until(Summary summary) {
      boolean timed = model.kind() == Model.Kind.SBRS || feed.isPresent();
      // A run that a violation has stopped at a step has not shown that no other comes at that
      // time.
      boolean lasted =
          summary.stopped() == Summary.Stop.VIOLATION
              ? summary.time() == limits.until() || records.traceEndsBefore(summary.time())
              : summary.stopped() == Summary.Stop.TIME
                  || (summary.stopped() == Summary.Stop.FEED
                      && records.traceEndsBefore(summary.time()));
      return timed && lasted ? OptionalDouble.of(summary.time()) : OptionalDouble.empty();
    }

    private <T> T operate(
        Fleet fleet, long seed, Optional<Monitor> monitor, Function<Machine, T> work) {
      try {
        return fleet.operate(seed, monitor, work);
      } catch (RuntimeException e) {
        throw Diagnosis.ofRun(e, modelOptions.path(), seed);
      }
    }
  }
}
