package org.dbam.reaction.internal.trace;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import org.dbam.reaction.AppliedUpdate;
import org.dbam.reaction.Reaction;
import org.dbam.reaction.TraceHeader;

/** Numbers the steps of a trace, and writes each as a line. It buffers until it is flushed. */
public final class Scribe implements Flushable {
  private final JsonGenerator json;
  private long steps;

  /** Whether the last line has yet to be ended, and so can get one more field. */
  private boolean open;

  /** Writes to a trace that has so many steps already. */
  public Scribe(OutputStream out, long steps) throws IOException {
    json = Json.generator(out);
    this.steps = steps;
  }

  /** Starts a trace by writing its header. */
  public static Scribe begin(OutputStream out, TraceHeader header, boolean fed) throws IOException {
    Scribe scribe = new Scribe(out, 0);
    scribe.beginLine();
    HeaderLine.write(header, fed, scribe.json);
    return scribe;
  }

  public void write(Reaction reaction) throws IOException {
    beginLine();
    StepLine.write(++steps, reaction, json);
  }

  public void write(AppliedUpdate update) throws IOException {
    beginLine();
    StepLine.write(++steps, update, json);
  }

  /** Flushes, and gives the last line the time at which the run stopped, if that is still open. */
  public void finishAt(double until) throws IOException {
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
