package org.dbam.cli.internal.files;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import org.dbam.reaction.AppliedUpdate;
import org.dbam.reaction.Checkpoint;
import org.dbam.reaction.Reaction;
import org.dbam.reaction.TraceHeader;
import org.dbam.reaction.TraceWriter;

/** Listens to a run, and writes it to an output as a trace. Any thread may flush it. */
public final class TraceRecorder implements Consumer<Reaction> {
  private final Output output;
  private final TraceWriter writer;
  private double time;

  private interface Writing {
    void perform() throws IOException;
  }

  /** Begins a trace with a header, or with all that a checkpoint has of it. */
  public TraceRecorder(
      Output output, TraceHeader header, boolean fed, Optional<Checkpoint> resumed) {
    this.output = output;
    try {
      if (resumed.isPresent()) {
        writer = resumed.get().continueTrace(output.stream());
      } else {
        writer =
            fed
                ? TraceWriter.fed(output.stream(), header)
                : new TraceWriter(output.stream(), header);
      }
    } catch (IOException e) {
      throw output.failure(e);
    }
  }

  @Override
  public void accept(Reaction reaction) {
    write(() -> writer.write(reaction));
    time = reaction.time();
  }

  /** Records an update, in order with the reactions. */
  public void acceptUpdate(AppliedUpdate update) {
    write(() -> writer.writeUpdate(update));
    time = update.update().time();
  }

  /** Returns the model time of the last step that it has heard, on the thread that runs. */
  public double time() {
    return time;
  }

  /** Writes out what is still buffered. */
  public void flush() {
    write(writer::flush);
  }

  /** Does that for a run that has stopped at a model time, which the last line then gives. */
  public void finishAt(double until) {
    write(() -> writer.finishAt(until));
  }

  private synchronized void write(Writing writing) {
    try {
      writing.perform();
    } catch (IOException e) {
      throw output.failure(e);
    }
  }
}
