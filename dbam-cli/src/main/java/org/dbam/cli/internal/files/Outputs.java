package org.dbam.cli.internal.files;

import static java.nio.file.StandardOpenOption.APPEND;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dbam.cli.internal.process.Console;
import org.dbam.cli.internal.process.Exit;
import org.dbam.cli.internal.process.Failure;
import org.jspecify.annotations.Nullable;

/**
 * The files that one command writes. It opens them before its work, so that a bad path costs no
 * run, and they replace what was there only at {@link #commit}.
 */
public final class Outputs implements AutoCloseable {
  private final Console console;
  private final boolean json;
  private final List<Path> inputs = new ArrayList<>();
  private final List<Path> reserved = new ArrayList<>();
  private final List<Output> outputs = new ArrayList<>();
  private final List<Folder> folders = new ArrayList<>();

  /** With {@code json}, standard output is kept for the command's own object. */
  public Outputs(Console console, boolean json) {
    this.console = console;
    this.json = json;
  }

  /** Refuses from now on to overwrite a file that the command reads. */
  public void protect(Path input) {
    inputs.add(input);
  }

  /**
   * Refuses from now on to write a file that is kept by other means, whether it exists yet or not.
   */
  public void reserve(Path file) {
    reserved.add(file);
  }

  /** Opens the file that an option names, if it was given. */
  public Optional<Output> open(String option, @Nullable Path path) {
    if (path == null) {
      return Optional.empty();
    }
    Output output = start(option, path);
    outputs.add(output);
    return Optional.of(output);
  }

  /** Opens the directory that an option names, and makes it if it is missing. */
  public Folder folder(String option, Path path) {
    String name = option + " " + path;
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw Failure.badInput(name, "this is not a directory");
    }
    try {
      if (!Files.exists(path)) {
        Files.createDirectories(path);
      }
      if (!Files.isWritable(path)) {
        throw new AccessDeniedException(path.toString());
      }
      Folder folder = new Folder(this, option, path);
      folders.add(folder);
      return folder;
    } catch (IOException e) {
      throw Failure.cannotWrite(Exit.BAD_INPUT, name, e);
    }
  }

  /** Returns whether a path leads to a regular file or to room for one, and not to a stream. */
  public static boolean namesPlainFile(Path path) {
    try {
      return Destination.of(path).kind() == Destination.Kind.FILE;
    } catch (IOException e) {
      // Opening it will say what is wrong.
      return false;
    }
  }

  /** Opens a file that its caller commits and closes. */
  Output start(String option, Path path) {
    String name = option + " " + path;
    try {
      Destination destination = Destination.of(path);
      checkFree(name, destination);
      return new Output(name, path, destination, sink(destination));
    } catch (IOException e) {
      throw Failure.cannotWrite(Exit.BAD_INPUT, name, e);
    }
  }

  /** Returns whether one of the files is standard output. */
  public boolean takeStandardOutput() {
    return outputs.stream()
        .anyMatch(output -> output.destination().kind() == Destination.Kind.STANDARD_OUTPUT);
  }

  /** Puts every file in its place, but for those that were withdrawn. */
  public void commit() {
    for (Output output : outputs) {
      try {
        if (!output.isWithdrawn()) {
          output.sink().commit();
        }
      } catch (IOException e) {
        throw output.failure(e);
      }
    }
  }

  /** Returns the plain files that a commit puts in place, by the paths that were opened. */
  public List<Path> files() {
    return outputs.stream()
        .filter(it -> !it.isWithdrawn() && it.destination().kind() == Destination.Kind.FILE)
        .map(Output::path)
        .toList();
  }

  /** Returns the directories that have been opened. */
  public List<Folder> folders() {
    return List.copyOf(folders);
  }

  /** Discards what was not committed. */
  @Override
  public void close() {
    for (Output output : outputs) {
      try {
        output.sink().close();
      } catch (IOException e) {
        console.tell(output.name() + ": warning: could not clean up: " + e.getMessage());
      }
    }
  }

  private void checkFree(String name, Destination destination) throws IOException {
    if (json && destination.kind() == Destination.Kind.STANDARD_OUTPUT) {
      throw Failure.badInput(name, "--json needs standard output for itself");
    }
    for (Path input : inputs) {
      if (destination.overwrites(input)) {
        throw Failure.badInput(name, "this would overwrite the input " + input);
      }
    }
    for (Path file : reserved) {
      if (namesPlainFile(file) && destination.clashesWith(Destination.of(file))) {
        throw Failure.badInput(name, "this would overwrite " + file);
      }
    }
    for (Output other : outputs) {
      if (destination.clashesWith(other.destination())) {
        throw Failure.badInput(name, "this is the same file as " + other.name());
      }
    }
  }

  private Sink sink(Destination destination) throws IOException {
    return switch (destination.kind()) {
      case FILE -> Draft.of(destination.path());
      case STREAM -> new Sink.Owned(Files.newOutputStream(destination.path(), APPEND));
      case STANDARD_OUTPUT -> new Sink.Borrowed(console.out());
      case STANDARD_ERROR -> new Sink.Borrowed(console.err());
    };
  }
}
