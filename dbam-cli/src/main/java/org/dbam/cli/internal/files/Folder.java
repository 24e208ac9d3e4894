package org.dbam.cli.internal.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.dbam.cli.internal.process.Exit;
import org.dbam.cli.internal.process.Failure;

/**
 * A directory among a command's {@link Outputs}. It may get more files than can be open at once, so
 * each takes its place, in one step, as soon as it is written.
 */
public final class Folder {
  private final Outputs outputs;
  private final String option;
  private final Path path;
  private long written;

  Folder(Outputs outputs, String option, Path path) {
    this.outputs = outputs;
    this.option = option;
    this.path = path;
  }

  public Path path() {
    return path;
  }

  /** Returns the number of files that have been written so far. */
  public long written() {
    return written;
  }

  /** Writes a file in UTF-8. */
  public void write(String name, Output.Content content) {
    fill(name, file -> file.write(content));
  }

  /** Writes a file in any way. */
  public void fill(String name, Consumer<Output> writer) {
    Output file = outputs.start(option, path.resolve(name));
    try (Sink sink = file.sink()) {
      writer.accept(file);
      sink.commit();
      written++;
    } catch (IOException e) {
      throw Failure.cannotWrite(Exit.BROKEN, file.name(), e);
    }
  }
}
