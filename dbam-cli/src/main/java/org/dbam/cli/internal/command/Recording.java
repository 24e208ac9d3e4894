package org.dbam.cli.internal.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.dbam.cli.internal.process.Exit;
import org.dbam.cli.internal.process.Failure;
import org.dbam.cli.internal.report.ReplayReport;
import org.dbam.cli.internal.report.Report;
import org.dbam.core.Value;
import org.dbam.reaction.BadStepException;
import org.dbam.reaction.NotATraceException;
import org.dbam.reaction.TraceReader;
import org.dbam.rules.ModelException;
import org.dbam.rules.ModelFile;

/** A trace that a command reads, and the model that it should be a run of. */
record Recording(Path path, ModelOptions model) {
  /** What a command does with the steps. */
  @FunctionalInterface
  interface Player {
    Report play(ModelFile model, TraceReader trace) throws IOException, BadStepException;
  }

  /**
   * Reads the model with the constants that the trace records, and has the steps played.
   *
   * @return the player's report, or else that of the first step that the model does not allow
   */
  Report play(Context context, Player player) {
    context.outputs().protect(path);
    try (InputStream in = Files.newInputStream(path)) {
      TraceReader trace = TraceReader.open(path.toString(), in);
      try {
        return player.play(readModel(context, trace.header().constants()), trace);
      } catch (BadStepException e) {
        return ReplayReport.of(trace, e);
      }
    } catch (NotATraceException e) {
      throw new Failure(Exit.BAD_INPUT, String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw Failure.cannotRead(path, e);
    }
  }

  private ModelFile readModel(Context context, Map<String, Value> recorded) {
    try {
      return model.read(context, recorded);
    } catch (ModelException e) {
      if (recorded.isEmpty()) {
        throw e;
      }
      String note = path + ": note: the trace was recorded with the constants " + recorded;
      throw new Failure(Exit.BAD_INPUT, e.getMessage() + "\n" + note);
    }
  }
}
