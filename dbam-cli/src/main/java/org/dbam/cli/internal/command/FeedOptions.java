package org.dbam.cli.internal.command;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dbam.cli.internal.process.Failure;
import org.dbam.cli.internal.process.Tone;
import org.dbam.cli.internal.report.SimReport;
import org.dbam.cli.internal.runs.Stepper;
import org.dbam.core.Model;
import org.dbam.reaction.FeedReader;
import org.dbam.reaction.Machine;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The updates that a run takes from outside. */
final class FeedOptions {
  private static final String STANDARD_INPUT = "-";

  /** Reads {@code --burst}. */
  static final class Burst extends WholeNumber {
    Burst() {
      super(0, Long.MAX_VALUE);
    }
  }

  /** A feed that is open, and serves one run. Its bad lines are told as they come. */
  static final class Feed {
    private final String name;
    private final FeedReader reader;
    private Runnable beforeReading = () -> {};

    private Feed(String name, InputStream in, Model model, Context context) {
      this.name = name;
      InputStream watched =
          new FilterInputStream(in) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
              beforeReading.run();
              return super.read(bytes, offset, length);
            }
          };
      reader =
          new FeedReader(
              name, watched, model, bad -> context.console().tell(Tone.BAD, bad.toString()));
    }

    /** Sets what is to be done, on any thread, whenever the run may have to wait for input. */
    void beforeReading(Runnable action) {
      beforeReading = action;
    }

    /** Returns the way to run a machine on it. */
    Stepper drive(Machine machine) {
      return (steps, until) -> {
        try {
          return machine.run(reader, steps, until);
        } catch (IOException e) {
          throw Failure.cannotRead(name, e);
        }
      };
    }

    SimReport.Updates updates() {
      return new SimReport.Updates(reader.accepted(), reader.refused());
    }
  }

  @Option(
      names = "--feed",
      paramLabel = "FILE",
      description =
          "Apply the updates of a JSON Lines file, or with - of standard input, until it ends. Then"
              + " -S and -T have no default.")
  private @Nullable Path path;

  @Option(
      names = "--burst",
      paramLabel = "N",
      converter = Burst.class,
      description =
          "Take at most N steps before the first update and after each. The default is 1000.")
  private @Nullable Long burst;

  Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  /** Refuses those of the given options that a fed run could not make good. */
  void refuse(List<String> given) {
    if (path == null && burst != null) {
      throw Failure.badInput("--burst", "this needs --feed");
    }
    if (path != null && !given.isEmpty()) {
      throw Failure.badInput(given.get(0), "this cannot go with --feed, " + reason(given.get(0)));
    }
  }

  /** Opens the feed if there is one, and has a builder make machines that take it. */
  Optional<Feed> open(Context context, Model model, Machine.Builder builder) {
    if (path == null) {
      return Optional.empty();
    }
    if (burst == null) {
      builder.fed();
    } else if (model.kind() == Model.Kind.SBRS) {
      throw Failure.badInput("--burst", "an sbrs has no bursts: its rules run by their rates");
    } else {
      builder.fed(burst);
    }
    return Optional.of(
        path.toString().equals(STANDARD_INPUT)
            ? new Feed("<stdin>", context.console().in(), model, context)
            : new Feed(path.toString(), open(path, context), model, context));
  }

  private static InputStream open(Path file, Context context) {
    if (Files.isDirectory(file)) {
      throw Failure.badInput(file, "this is a directory");
    }
    context.outputs().protect(file);
    try {
      InputStream in = Files.newInputStream(file);
      context.resources().add(() -> close(in, file, context));
      return in;
    } catch (IOException e) {
      throw Failure.cannotRead(file, e);
    }
  }

  private static void close(InputStream in, Path file, Context context) {
    try {
      in.close();
    } catch (IOException e) {
      context.warn(file + ": warning: could not close it: " + e.getMessage());
    }
  }

  private static String reason(String option) {
    return switch (option) {
      case "--runs" -> "which is read once, by one run";
      case "--checkpoint", "--resume" -> "since a checkpoint does not know how far a feed has come";
      default -> "whose updates only --trace records";
    };
  }
}
