package org.dbam.cli.internal.files;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import org.dbam.reaction.Checkpoint;
import org.dbam.reaction.Reaction;
import org.dbam.reaction.TraceHeader;
import org.dbam.reaction.TraceWriter;

/** Listens to a run, and writes it to an output as a trace. */
public final class TraceRecorder implements Consumer<Reaction> {
  private final Output output;
  private final TraceWriter writer;

  /** Begins a trace with a header, or with all that a checkpoint has of it. */
  public TraceRecorder(Output output, TraceHeader header, Optional<Checkpoint> resumed) {
    this.output = output;
    try {
      this.writer =
          resumed.isPresent()
              ? resumed.get().continueTrace(output.stream())
              : new TraceWriter(output.stream(), header);
    } catch (IOException e) {
      throw output.failure(e);
    }
  }

  @Override
  public void accept(Reaction reaction) {
    try {
      writer.write(reaction);
    } catch (IOException e) {
      throw output.failure(e);
    }
  }

  /** Writes out what is still buffered. */
  public void finish() {
    try {
      writer.flush();
    } catch (IOException e) {
      throw output.failure(e);
    }
  }
}
