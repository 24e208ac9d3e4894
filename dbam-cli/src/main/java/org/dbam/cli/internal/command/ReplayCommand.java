package org.dbam.cli.internal.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalLong;
import org.dbam.cli.internal.process.Exit;
import org.dbam.cli.internal.process.Failure;
import org.dbam.cli.internal.report.ReplayReport;
import org.dbam.cli.internal.report.Report;
import org.dbam.core.Value;
import org.dbam.reaction.BadStepException;
import org.dbam.reaction.NotATraceException;
import org.dbam.reaction.Replay;
import org.dbam.reaction.TraceReader;
import org.dbam.rules.ModelException;
import org.dbam.rules.ModelFile;
import org.jspecify.annotations.Nullable;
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
    abbreviateSynopsis = true)
final class ReplayCommand implements Subcommand {
  @Mixin private ModelOptions model = new ModelOptions();
  @Mixin private FinalStateOption finalState = new FinalStateOption();

  @Parameters(index = "1", paramLabel = "TRACE", description = "What sim --trace wrote.")
  private Path tracePath = Path.of("");

  @Override
  public Report run(Context context) {
    context.outputs().protect(tracePath);
    try (InputStream in = Files.newInputStream(tracePath)) {
      return replay(TraceReader.open(tracePath.toString(), in), context);
    } catch (NotATraceException e) {
      throw new Failure(Exit.BAD_INPUT, String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw Failure.cannotRead(tracePath, e);
    }
  }

  private Report replay(TraceReader trace, Context context) throws IOException {
    ModelFile file = readModel(context, trace.header().constants());
    FinalStateOption.Saver saver = finalState.open(context, file);
    Replay replay = new Replay(file.model());
    try {
      trace.play(file.model(), replay::apply, replay::applyUpdate);
    } catch (BadStepException e) {
      return report(trace, e);
    }
    saver.save(replay::state);
    return report(trace, null);
  }

  private static Report report(TraceReader trace, @Nullable BadStepException fault) {
    OptionalLong updates = trace.isFed() ? OptionalLong.of(trace.updates()) : OptionalLong.empty();
    return new ReplayReport(trace.extent(), updates, fault);
  }

  private ModelFile readModel(Context context, Map<String, Value> recorded) {
    try {
      return model.read(context, recorded);
    } catch (ModelException e) {
      if (recorded.isEmpty()) {
        throw e;
      }
      String note = tracePath + ": note: the trace was recorded with the constants " + recorded;
      throw new Failure(Exit.BAD_INPUT, e.getMessage() + "\n" + note);
    }
  }
}
