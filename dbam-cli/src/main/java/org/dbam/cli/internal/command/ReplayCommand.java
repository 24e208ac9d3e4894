package org.dbam.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import org.dbam.cli.internal.report.ReplayReport;
import org.dbam.cli.internal.report.Report;
import org.dbam.reaction.BadStepException;
import org.dbam.reaction.Replay;
import org.dbam.reaction.TraceReader;
import org.dbam.rules.ModelFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code dbam replay}, which checks a run on one member however many made it. */
@Command(
    name = "replay",
    description = {
      "Check that a model allows each step of a trace.",
      "The constants that the trace records apply, except those that -c sets."
    },
    footer = {
      "  # Record a run. Then check it, and write the state that it ends in.",
      "  dbam sim examples-mas/models/warehouse.big --trace run.jsonl",
      "  dbam replay examples-mas/models/warehouse.big run.jsonl --final end.big"
    },
    abbreviateSynopsis = true)
final class ReplayCommand implements Subcommand {
  @Mixin private ModelOptions model = new ModelOptions();
  @Mixin private FinalStateOption finalState = new FinalStateOption();

  @Parameters(index = "1", paramLabel = "TRACE", description = "What sim --trace wrote.")
  private Path tracePath = Path.of("");

  @Override
  public Report run(Context context) {
    return new Recording(tracePath, model)
        .play(context, (file, trace) -> replay(file, trace, context));
  }

  private Report replay(ModelFile file, TraceReader trace, Context context)
      throws IOException, BadStepException {
    FinalStateOption.Saver saver = finalState.open(context, file);
    Replay replay = new Replay(file.model());
    trace.play(file.model(), replay::apply, replay::applyUpdate);
    saver.save(replay::state);
    return ReplayReport.of(trace, null);
  }
}
