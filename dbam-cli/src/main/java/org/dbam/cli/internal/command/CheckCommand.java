package org.dbam.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dbam.analysis.Checker;
import org.dbam.analysis.History;
import org.dbam.analysis.PropertyFile;
import org.dbam.cli.internal.files.Output;
import org.dbam.cli.internal.html.CheckPage;
import org.dbam.cli.internal.html.Subject;
import org.dbam.cli.internal.process.Failure;
import org.dbam.cli.internal.report.CheckReport;
import org.dbam.cli.internal.report.Findings;
import org.dbam.cli.internal.report.HistoryReport;
import org.dbam.cli.internal.report.Progress;
import org.dbam.cli.internal.report.ReplayReport;
import org.dbam.cli.internal.report.Report;
import org.dbam.core.Value;
import org.dbam.reaction.BadStepException;
import org.dbam.reaction.DefectiveModelException;
import org.dbam.reaction.TraceReader;
import org.dbam.rules.ModelFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/**
 * {@code dbam check}: a verdict on each property, about a recorded run or about every run. An
 * interrupted search keeps those that it has reached.
 */
@Command(
    name = "check",
    description = "Check properties on every run of a model, or on a recorded one.",
    footer = {
      "  # Decide a property on every run, and keep a run that violates it.",
      "  dbam check examples-mas/models/platoon.big examples-mas/models/platoon.props \\",
      "    --property keeps_moving --counterexample stall.jsonl",
      "  # Record one run, and decide the properties on that.",
      "  dbam sim examples-mas/models/pump.big --feed examples-mas/models/pump.jsonl \\",
      "    --trace day.jsonl",
      "  dbam check examples-mas/models/pump.big examples-mas/models/pump.props \\",
      "    --trace day.jsonl"
    },
    abbreviateSynopsis = true)
final class CheckCommand implements Subcommand {
  private static final List<String> ONLY_FOR_EVERY_RUN =
      List.of("--max-states", "--threads", "--counterexample", "--counterexamples");

  @Spec private CommandSpec own = CommandSpec.create();
  @Mixin private ModelOptions modelOptions = new ModelOptions();
  @Mixin private PropertyOptions propertyOptions = new PropertyOptions();
  @Mixin private SearchOptions searchOptions = new SearchOptions();
  @Mixin private CounterexampleOptions counterexampleOptions = new CounterexampleOptions();
  @Mixin private ReportOption reportOption = new ReportOption();

  @Parameters(index = "1", paramLabel = "PROPERTIES", description = "The property file.")
  private Path propertiesPath = Path.of("");

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description =
          "Check the one run that sim --trace wrote. The constants that it records apply, except"
              + " those that -c sets.")
  private @Nullable Path tracePath;

  @Override
  public Report run(Context context) {
    context.outputs().protect(propertiesPath);
    if (tracePath == null) {
      return checkEveryRun(context);
    }
    for (String option : ONLY_FOR_EVERY_RUN) {
      if (!own.findOption(option).originalStringValues().isEmpty()) {
        throw Failure.badInput(option, "this is for a search of every run, and --trace checks one");
      }
    }
    Recording recording = new Recording(tracePath, modelOptions);
    return recording.play(
        context, (model, trace) -> checkRecordedRun(context, model, trace, recording.path()));
  }

  private Report checkRecordedRun(Context context, ModelFile model, TraceReader trace, Path path)
      throws IOException, BadStepException {
    PropertyFile properties = propertyOptions.read(context, propertiesPath, model);
    Optional<Output> page = reportOption.open(context);
    long start = System.nanoTime();
    History history = History.fold(model.model(), trace);
    Findings findings = Findings.recorded(history.check(properties), history);
    double seconds = (System.nanoTime() - start) / 1e9;
    findings.faults().forEach(context::complain);
    HistoryReport report =
        new HistoryReport(ReplayReport.of(trace, null), history.steps(), findings, seconds);
    if (page.isPresent()) {
      Subject subject = subject(model, trace.header().constants());
      page.get().write(CheckPage.of(subject, report, path)::writeTo);
    }
    return report;
  }

  private Report checkEveryRun(Context context) {
    ModelFile model = modelOptions.read(context);
    Checker checker =
        Checker.of(propertyOptions.read(context, propertiesPath, model))
            .maxStates(searchOptions.maxStates())
            .threads(searchOptions.threads());
    CounterexampleOptions.Traces traces =
        counterexampleOptions.open(context, modelOptions.constants());
    Optional<Output> page = reportOption.open(context);
    long start = System.nanoTime();
    Checker.Result result = check(checker, context);
    double seconds = (System.nanoTime() - start) / 1e9;
    CheckReport report = new CheckReport(result, searchOptions.maxStates(), seconds);
    report.faults().forEach(context::complain);
    // Not silenced by -q: the status is 0, and a script must not take that for a proof.
    report.warning().ifPresent(context::insist);
    traces.write(result.conclusions());
    if (page.isPresent()) {
      page.get().write(CheckPage.of(subject(model, Map.of()), report)::writeTo);
    }
    return report;
  }

  private Subject subject(ModelFile model, Map<String, Value> recorded) {
    Map<String, Value> constants = new HashMap<>(recorded);
    constants.putAll(modelOptions.constants());
    Map<String, Path> inputs =
        tracePath == null
            ? Map.of("properties", propertiesPath)
            : Map.of("properties", propertiesPath, "trace", tracePath);
    return new Subject("check", modelOptions.path(), model.model(), constants, inputs);
  }

  private Checker.Result check(Checker checker, Context context) {
    try (Progress progress = new Progress(context.console(), "states", 1, System::nanoTime)) {
      if (context.showsProgress()) {
        checker.onProgress(progress::accept);
      }
      context.interruption().defer();
      context.interruption().onRequest(checker::stop);
      return checker.check();
    } catch (DefectiveModelException e) {
      throw Failure.badInput(modelOptions.path(), String.valueOf(e.getMessage()));
    }
  }
}
