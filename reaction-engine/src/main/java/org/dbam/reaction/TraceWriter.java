package org.dbam.reaction;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import org.dbam.reaction.internal.trace.HeaderLine;
import org.dbam.reaction.internal.trace.Json;
import org.dbam.reaction.internal.trace.StepLine;

/**
 * Writes a run as JSON Lines, in constant memory: a header, and then one reaction a line. {@link
 * TraceReader} reads it back.
 *
 * <p>The writer buffers, so {@link #flush} it at the end. The stream is the caller's to close.
 */
public final class TraceWriter implements Flushable {
  private final JsonGenerator json;
  private long steps;

  /** Starts a trace by writing its header. */
  public TraceWriter(OutputStream out, TraceHeader header) throws IOException {
    json = Json.generator(out);
    HeaderLine.write(header, json);
    json.writeRaw('\n');
  }

  /** Goes on with a trace that has so many steps already. */
  TraceWriter(OutputStream out, long steps) throws IOException {
    json = Json.generator(out);
    this.steps = steps;
  }

  /** Writes the next step. */
  public void write(Reaction reaction) throws IOException {
    StepLine.of(++steps, reaction).write(json);
    json.writeRaw('\n');
  }

  @Override
  public void flush() throws IOException {
    json.flush();
  }
}
