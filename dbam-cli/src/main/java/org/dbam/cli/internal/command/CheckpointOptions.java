package org.dbam.cli.internal.command;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.dbam.cli.internal.files.Outputs;
import org.dbam.cli.internal.process.Failure;
import org.dbam.cli.internal.runs.Limits;
import org.dbam.core.Value;
import org.dbam.reaction.Checkpoint;
import org.dbam.reaction.Machine;
import org.dbam.reaction.TraceHeader;
import org.dbam.rules.BigLanguage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Keeping a run on disk, and going on with it. */
final class CheckpointOptions {
  /** The keys of a checkpoint's notes, which are part of its format. */
  private static final String CONSTANTS = "constants";

  private static final String STEPS = "steps";
  private static final String UNTIL = "until";
  private static final String POLICIES = "policies";

  @Option(
      names = "--checkpoint",
      paramLabel = "DIR",
      description = "Keep the run in this directory, so that it can be resumed.")
  private @Nullable Path directory;

  @Option(
      names = "--resume",
      paramLabel = "DIR",
      description = "Go on with the run that is kept there. -S counts from the run's start.")
  private @Nullable Path source;

  @Option(
      names = "--epoch",
      paramLabel = "SECONDS",
      converter = Decimal.class,
      description =
          "The least time between checkpoints, or between the epochs of a cluster. The default is"
              + " 0.5.")
  private @Nullable BigDecimal epoch;

  /** A checkpoint, with what its run's command line said. */
  record Resumed(Checkpoint checkpoint) {
    Map<String, Value> constants() {
      String text = checkpoint.notes().getOrDefault(CONSTANTS, "");
      return text.isEmpty() ? Map.of() : BigLanguage.parseConstants(text);
    }

    Optional<Limits> limits() {
      Map<String, String> notes = checkpoint.notes();
      return Optional.ofNullable(notes.get(STEPS))
          .map(
              steps ->
                  new Limits(
                      Long.parseLong(steps),
                      Double.parseDouble(notes.getOrDefault(UNTIL, "Infinity"))));
    }

    Optional<String> policies() {
      return Optional.ofNullable(checkpoint.notes().get(POLICIES));
    }

    /** Returns the limits of the rest of the run, given those of the whole. */
    Limits rest(Limits whole) {
      if (whole.steps() < checkpoint.steps() || whole.until() < checkpoint.time()) {
        throw Failure.badInput(
            "--resume",
            "the run is past that limit already, after %d steps at time %s"
                .formatted(checkpoint.steps(), checkpoint.time()));
      }
      return new Limits(whole.steps() - checkpoint.steps(), whole.until());
    }
  }

  /** Returns the name of one of these options that asks for checkpoints, if any does. */
  Optional<String> given() {
    if (source != null) {
      return Optional.of("--resume");
    }
    return directory == null ? Optional.empty() : Optional.of("--checkpoint");
  }

  boolean resumes() {
    return source != null;
  }

  /** Refuses options that a run could not make good once it is resumed. */
  void refuse(List<String> others) {
    if (given().isPresent() && !others.isEmpty()) {
      throw Failure.badInput(
          others.get(0), "this needs a run from start to end, and cannot go with " + given().get());
    }
  }

  /** Keeps the command's outputs off the files of its checkpoints. */
  void guard(Outputs outputs) {
    Stream.of(directory, source)
        .filter(Objects::nonNull)
        .map(Checkpoint::files)
        .flatMap(List::stream)
        .forEach(outputs::reserve);
  }

  /** Reads and checks the checkpoint to go on from, if there is one. */
  Optional<Resumed> read() {
    return Optional.ofNullable(source).map(Checkpoint::read).map(Resumed::new);
  }

  /**
   * Passes the directory on.
   *
   * @param header that of the run's trace, if it is to have one
   */
  void configure(
      Machine.Builder builder,
      Map<String, Value> constants,
      Limits limits,
      String policies,
      Map<String, String> choices,
      @Nullable TraceHeader header) {
    if (epoch != null) {
      builder.epoch(Duration.ofNanos((long) (epoch.doubleValue() * 1e9)));
    }
    Path home = directory == null ? source : directory;
    if (home != null) {
      String assignments =
          constants.entrySet().stream()
              .map(c -> c.getKey() + "=" + c.getValue())
              .collect(joining(","));
      Map<String, String> notes = new HashMap<>(choices);
      notes.put(CONSTANTS, assignments);
      notes.put(STEPS, Long.toString(limits.steps()));
      notes.put(UNTIL, Double.toString(limits.until()));
      notes.put(POLICIES, policies);
      builder.checkpoint(home, notes, header);
    }
  }
}
