package org.dbam.cli.internal.command;

import java.nio.file.Path;
import org.dbam.analysis.Checker;
import org.dbam.analysis.PropertyFile;
import org.dbam.cli.internal.process.Failure;
import org.dbam.cli.internal.report.CheckReport;
import org.dbam.cli.internal.report.Progress;
import org.dbam.cli.internal.report.Report;
import org.dbam.reaction.DefectiveModelException;
import org.dbam.rules.ModelFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/**
 * {@code dbam check}: a verdict on each property, or as many as were reached before an interrupt.
 */
@Command(
    name = "check",
    description = "Check properties on every run of a model.",
    abbreviateSynopsis = true)
final class CheckCommand implements Subcommand {
  @Mixin private ModelOptions modelOptions = new ModelOptions();
  @Mixin private SearchOptions searchOptions = new SearchOptions();
  @Mixin private CounterexampleOptions counterexampleOptions = new CounterexampleOptions();

  @Parameters(index = "1", paramLabel = "PROPERTIES", description = "The property file.")
  private Path propertiesPath = Path.of("");

  @Override
  public Report run(Context context) {
    context.outputs().protect(propertiesPath);
    return checkEveryRun(context);
  }

  private Report checkEveryRun(Context context) {
    ModelFile model = modelOptions.read(context);
    Checker checker =
        Checker.of(PropertyFile.read(propertiesPath, model))
            .maxStates(searchOptions.maxStates())
            .threads(searchOptions.threads());
    CounterexampleOptions.Traces traces =
        counterexampleOptions.open(context, modelOptions.constants());
    long start = System.nanoTime();
    Checker.Result result = check(checker, context);
    double seconds = (System.nanoTime() - start) / 1e9;
    CheckReport report = new CheckReport(result, searchOptions.maxStates(), seconds);
    // Not silenced by -q: the status is 0, and a script must not take that for a proof.
    report.warning().ifPresent(context.console()::tell);
    traces.write(result.conclusions());
    return report;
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
