package org.dbam.cli.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import org.dbam.cli.internal.process.Exit;
import org.dbam.cli.internal.process.Failure;

/** One of a command's {@link Outputs}, open for writing. */
public final class Output {
  /** Text that can be written out piece by piece. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer writer) throws IOException;
  }

  private final String name;
  private final Path path;
  private final Destination destination;
  private final Sink sink;

  private boolean withdrawn;

  Output(String name, Path path, Destination destination, Sink sink) {
    this.name = name;
    this.path = path;
    this.destination = destination;
    this.sink = sink;
  }

  /** Returns the stream, which has no buffer and is not the caller's to close. */
  public OutputStream stream() {
    return sink.stream();
  }

  /** Writes text in UTF-8. */
  public void write(Content content) {
    try {
      Writer writer = new BufferedWriter(new OutputStreamWriter(stream(), UTF_8));
      content.writeTo(writer);
      writer.flush();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Says that there is nothing to write, so that a file of its name stays as it is. */
  public void withdraw() {
    withdrawn = true;
  }

  boolean isWithdrawn() {
    return withdrawn;
  }

  /** Returns what to throw when the {@linkplain #stream stream} fails. */
  public Failure failure(IOException cause) {
    return Failure.cannotWrite(Exit.BROKEN, name, cause);
  }

  /** Returns the option and the path, as the user gave them. */
  String name() {
    return name;
  }

  Path path() {
    return path;
  }

  Destination destination() {
    return destination;
  }

  Sink sink() {
    return sink;
  }
}
