package org.dbam.cli.internal.command;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.dbam.analysis.Monitor;
import org.dbam.analysis.PropertyFile;
import org.dbam.cli.internal.command.CheckpointOptions.Resumed;
import org.dbam.cli.internal.command.FeedOptions.Feed;
import org.dbam.cli.internal.command.RecordOptions.Records;
import org.dbam.cli.internal.files.Output;
import org.dbam.cli.internal.html.Subject;
import org.dbam.cli.internal.report.Report;
import org.dbam.cli.internal.report.Settings;
import org.dbam.cli.internal.report.SimProgress;
import org.dbam.cli.internal.runs.Fleet;
import org.dbam.cli.internal.runs.Grid;
import org.dbam.cli.internal.runs.Limits;
import org.dbam.cli.internal.runs.Series;
import org.dbam.cli.internal.runs.Stepper;
import org.dbam.cli.internal.runs.TimeCourse;
import org.dbam.core.Model;
import org.dbam.core.Value;
import org.dbam.reaction.Machine;
import org.dbam.reaction.Summary;
import org.dbam.reaction.TraceHeader;
import org.dbam.rules.ModelFile;

/**
 * {@code sim} once its options have been checked against a model, and its files are open. It does
 * what a {@link SingleRun} and {@link ManyRuns} have in common.
 */
final class Simulation {
  private static final long PILOT_STEPS = 10_000;

  final SimOptions options;
  final Context context;
  final Model model;
  final Optional<PropertyFile> properties;
  final Settings settings;
  final Optional<Feed> feed;
  final Optional<Output> csv;
  final Optional<Output> page;
  final Limits limits;

  /** What is left of the limits, if the run is resumed. */
  final Limits rest;

  private final Map<String, Value> constants = new HashMap<>();
  private final Machine.Builder builder;
  private final Records records;

  Simulation(SimOptions options, Context context) {
    this.options = options;
    this.context = context;
    options.checkpoints.guard(context.outputs());
    Optional<Resumed> resumed = options.checkpoints.read();
    constants.putAll(resumed.map(Resumed::constants).orElse(Map.of()));
    constants.putAll(options.model.constants());
    ModelFile file = options.model.read(context, constants);
    model = file.model();
    properties = options.watch.read(context, file);
    limits =
        options.feed.path().isPresent()
            ? options.limits.limitsOfFeed(model)
            : options.limits.limits(model, resumed.flatMap(Resumed::limits));
    rest = resumed.map(earlier -> earlier.rest(limits)).orElse(limits);

    ChoiceOptions choices = options.choices;
    builder = options.machine.configure(model, context);
    resumed.map(Resumed::checkpoint).ifPresent(checkpoint -> choices.resume(builder, checkpoint));
    choices.configure(builder);
    options.policies.configure(builder, model, context);
    String partition = MachineOptions.partitionOf(builder);
    String policies = options.policies.describe(resumed.flatMap(Resumed::policies));
    settings = new Settings(model.kind(), choices.seed(), partition, policies);

    feed = options.feed.open(context, model, builder);
    csv = options.csv.open(context, model);
    page = options.report.open(context);
    TraceHeader header =
        new TraceHeader(choices.seed(), options.machine.members(), partition, constants);
    options.checkpoints.configure(
        builder,
        constants,
        limits,
        policies,
        choices.notes(),
        options.records.hasTrace() ? header : null);
    // This refuses a directory that is taken, before any member starts.
    builder.check();
    records =
        options.records.open(
            context, file, header, feed.isPresent(), resumed.map(Resumed::checkpoint));
  }

  /** Does some work on the members, and stops any that it started. */
  Report deploy(Function<Fleet, Report> work) {
    return options.machine.deploy(builder, context.interruption(), work);
  }

  Subject subject() {
    Map<String, Path> inputs = new HashMap<>();
    options.watch.path().ifPresent(path -> inputs.put("properties", path));
    options.feed.path().ifPresent(path -> inputs.put("feed", path));
    return new Subject("sim", options.model.path(), model, constants, inputs);
  }

  /** Returns the table of {@code --csv}, if that is given. It may ask for the {@link #span}. */
  Optional<TimeCourse> table(Fleet fleet) {
    if (csv.isEmpty()) {
      return Optional.empty();
    }
    Grid grid = options.csv.grid(model, limits, () -> span(fleet));
    return Optional.of(TimeCourse.ofTable(model, grid, options.runs.averages()));
  }

  /**
   * Returns how long a run is likely to last. If the limits do not say, that takes a pilot run, so
   * this must come before any listener or monitor is set.
   */
  double span(Fleet fleet) {
    double horizon = Grid.horizon(model.kind() == Model.Kind.SBRS, limits);
    if (Double.isFinite(horizon)) {
      return horizon;
    }
    long steps = limits.steps();
    Summary trial =
        operate(
            fleet, settings.seed(), Optional.empty(), it -> it.run(Math.min(steps, PILOT_STEPS)));
    context.interruption().check();
    boolean partial = trial.stopped() == Summary.Stop.STEPS && trial.reactions() < steps;
    double time = partial ? trial.time() / trial.reactions() * steps : trial.time();
    return Math.min(time, Double.MAX_VALUE);
  }

  SimProgress progress() {
    return new SimProgress(context.console(), model, limits, options.runs.count());
  }

  /** Has the records and a bar hear of the runs, and returns the way to add other listeners. */
  Listeners listen(SimProgress progress) {
    Listeners listeners = new Listeners(builder);
    listeners.onUpdate(records::hearUpdate);
    if (records.listen()) {
      listeners.onReaction(records::hear);
    }
    // If the run can end between two steps, the last line has to stay open for that time.
    boolean deadlines = model.kind() == Model.Kind.SBRS && properties.isPresent();
    if (Double.isInfinite(limits.until()) && !deadlines) {
      feed.ifPresent(source -> source.beforeReading(records::flush));
    }
    // Nobody knows how long a feed is.
    if (context.showsProgress() && feed.isEmpty()) {
      listeners.onProgress(progress::steps);
      if (progress.followsTime()) {
        listeners.onReaction(reaction -> progress.time(reaction.time()));
      }
    }
    return listeners;
  }

  /** Does some work on a new machine, and blames the model or a plug-in for what is their fault. */
  <T> T operate(Fleet fleet, long seed, Optional<Monitor> monitor, Function<Machine, T> work) {
    try {
      return fleet.operate(seed, monitor, work);
    } catch (RuntimeException e) {
      throw Diagnosis.ofRun(e, options.model.path(), seed);
    }
  }

  /** Returns the way to run a new machine, with its feed or its records. */
  Stepper stepper(Machine machine) {
    options.choices.checkSchedule(machine);
    return feed.isPresent() ? feed.get().drive(machine) : records.follow(machine);
  }

  /** Takes a machine to the end of its run, and ends the records of that. */
  Series react(Machine machine, Stepper stepper, Optional<TimeCourse> course) {
    Series series =
        course.isPresent() ? course.get().follow(stepper, limits) : Series.unsampled(stepper, rest);
    records.finish(machine, until(series.summary()));
    return series;
  }

  /**
   * Returns the time at which -T, a missed deadline or the end of a feed has stopped a run, if its
   * time is not its number of steps. That may be later than the last step, and a check of the trace
   * needs it.
   */
  private OptionalDouble until(Summary summary) {
    boolean timed = model.kind() == Model.Kind.SBRS || feed.isPresent();
    // A run that a violation has stopped at a step has not shown that no other comes at that time.
    boolean lasted =
        summary.stopped() == Summary.Stop.VIOLATION
            ? summary.time() == limits.until() || records.traceEndsBefore(summary.time())
            : summary.stopped() == Summary.Stop.TIME
                || (summary.stopped() == Summary.Stop.FEED
                    && records.traceEndsBefore(summary.time()));
    return timed && lasted ? OptionalDouble.of(summary.time()) : OptionalDouble.empty();
  }
}
