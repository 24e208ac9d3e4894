package org.dbam.reaction;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import org.dbam.reaction.internal.trace.HeaderLine;
import org.dbam.reaction.internal.trace.Json;
import org.dbam.reaction.internal.trace.StepLine;

/**
 * Writes a run as JSON Lines, in constant memory: a header, and then one reaction or update a line.
 * {@link TraceReader} reads it back.
 *
 * <p>The writer buffers, so {@link #flush} it at the end. The stream is the caller's to close.
 */
public final class TraceWriter implements Flushable {
  private final JsonGenerator json;
  private final boolean fed;
  private long steps;

  /** Whether the last line has yet to be ended, and so can get one more field. */
  private boolean open;

  /** Starts a trace by writing its header. */
  public TraceWriter(OutputStream out, TraceHeader header) throws IOException {
    this(out, header, false);
  }

  /** Goes on with a trace that has so many steps already. */
  TraceWriter(OutputStream out, long steps) throws IOException {
    json = Json.generator(out);
    fed = false;
    this.steps = steps;
  }

  private TraceWriter(OutputStream out, TraceHeader header, boolean fed) throws IOException {
    json = Json.generator(out);
    this.fed = fed;
    beginLine();
    HeaderLine.write(header, fed, json);
  }

  /** Starts the trace of a {@linkplain Machine.Builder#fed fed} run, which has version 2. */
  public static TraceWriter fed(OutputStream out, TraceHeader header) throws IOException {
    return new TraceWriter(out, header, true);
  }

  /** Writes the next step. */
  public void write(Reaction reaction) throws IOException {
    beginLine();
    StepLine.write(++steps, reaction, json);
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
    beginLine();
    StepLine.write(++steps, update, json);
  }

  /**
   * Flushes the trace of an {@code sbrs} or a fed run that has stopped at a model time. The last
   * line gets that time as {@link TraceReader#until}, unless it has been flushed already.
   */
  public void finishAt(double until) throws IOException {
    if (!(Double.isFinite(until) && until >= 0)) {
      throw new IllegalArgumentException("a run cannot stop at time " + until);
    }
    if (open) {
      json.writeNumberField("until", until);
    }
    flush();
  }

  @Override
  public void flush() throws IOException {
    endLine();
    json.flush();
  }

  private void beginLine() throws IOException {
    endLine();
    json.writeStartObject();
    open = true;
  }

  private void endLine() throws IOException {
    if (open) {
      open = false;
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }
}
