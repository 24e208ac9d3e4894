package org.dbam.reaction;

import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import org.dbam.reaction.internal.trace.Scribe;

/**
 * Writes a run as JSON Lines, in constant memory: a header, and then one reaction or update a line.
 * {@link TraceReader} reads it back.
 *
 * <p>The writer buffers, so {@link #flush} it at the end. The stream is the caller's to close.
 */
public final class TraceWriter implements Flushable {
  private final Scribe scribe;
  private final boolean fed;

  /** Starts a trace by writing its header. */
  public TraceWriter(OutputStream out, TraceHeader header) throws IOException {
    this(Scribe.begin(out, header, false), false);
  }

  TraceWriter(Scribe scribe, boolean fed) {
    this.scribe = scribe;
    this.fed = fed;
  }

  /** Starts the trace of a {@linkplain Machine.Builder#fed fed} run, which has version 2. */
  public static TraceWriter fed(OutputStream out, TraceHeader header) throws IOException {
    return new TraceWriter(Scribe.begin(out, header, true), true);
  }

  /** Writes the next step. */
  public void write(Reaction reaction) throws IOException {
    scribe.write(reaction);
  }

  /**
   * Writes the next step, which is an update.
   *
   * @throws IllegalStateException if the trace was not started as that of a {@link #fed} run
   */
  public void writeUpdate(AppliedUpdate update) throws IOException {
    if (!fed) {
      throw new IllegalStateException("only the trace of a fed run can have updates");
    }
    scribe.write(update);
  }

  /**
   * Flushes the trace of an {@code sbrs} or a fed run that has stopped at a model time. The last
   * line gets that time as {@link TraceReader#until}, unless it has been flushed already.
   */
  public void finishAt(double until) throws IOException {
    if (!(Double.isFinite(until) && until >= 0)) {
      throw new IllegalArgumentException("a run cannot stop at time " + until);
    }
    scribe.finishAt(until);
  }

  /** Ends the last line, and passes all that has been written on to the stream. */
  @Override
  public void flush() throws IOException {
    scribe.flush();
  }
}
