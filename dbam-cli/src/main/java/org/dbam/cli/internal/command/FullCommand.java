package org.dbam.cli.internal.command;

import java.util.Map;
import java.util.Optional;
import org.dbam.analysis.Explorer;
import org.dbam.analysis.TransitionSystem;
import org.dbam.cli.internal.files.Output;
import org.dbam.cli.internal.html.FullPage;
import org.dbam.cli.internal.html.Subject;
import org.dbam.cli.internal.picture.StateGraph;
import org.dbam.cli.internal.process.Failure;
import org.dbam.cli.internal.report.FullReport;
import org.dbam.cli.internal.report.Progress;
import org.dbam.cli.internal.report.Report;
import org.dbam.core.Model;
import org.dbam.reaction.DefectiveModelException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code dbam full}: the state space of a model, or as much as was found before an interrupt. */
@Command(
    name = "full",
    description = "Build the state space.",
    footer = {
      "  # Write the transitions and the labels of the states for PRISM.",
      "  dbam full examples-mas/models/platoon.big -M 100000 -p all.tra -l all.csl"
    },
    abbreviateSynopsis = true)
final class FullCommand implements Subcommand {
  @Mixin private ModelOptions modelOptions = new ModelOptions();
  @Mixin private ExportOptions exportOptions = new ExportOptions();
  @Mixin private SearchOptions searchOptions = new SearchOptions();
  @Mixin private ReportOption reportOption = new ReportOption();

  @Override
  public Report run(Context context) {
    Model model = modelOptions.read(context).model();
    Exports exports = exportOptions.open(context, model);
    Optional<Output> page = reportOption.open(context);
    long start = System.nanoTime();
    TransitionSystem system = explore(model, context);
    double seconds = (System.nanoTime() - start) / 1e9;
    FullReport report =
        new FullReport(system, system.states() == searchOptions.maxStates(), seconds);
    // Not silenced by -q: a script must not take a part of the space for the whole.
    report.warning().ifPresent(context::insist);
    exports.write(new StateGraph.Explored(system));
    if (page.isPresent()) {
      Subject subject =
          new Subject("full", modelOptions.path(), model, modelOptions.constants(), Map.of());
      page.get().write(FullPage.of(subject, report)::writeTo);
    }
    return report;
  }

  private TransitionSystem explore(Model model, Context context) {
    Explorer explorer =
        Explorer.of(model).maxStates(searchOptions.maxStates()).threads(searchOptions.threads());
    try (Progress progress = new Progress(context.console(), "states", 1, System::nanoTime)) {
      if (context.showsProgress()) {
        explorer.onProgress(progress::accept);
      }
      context.interruption().defer();
      context.interruption().onRequest(explorer::stop);
      return explorer.explore();
    } catch (DefectiveModelException e) {
      throw Failure.badInput(modelOptions.path(), String.valueOf(e.getMessage()));
    }
  }
}
