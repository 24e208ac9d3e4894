package org.dbam.cli.internal.command;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.dbam.cli.internal.process.Failure;
import org.dbam.reaction.Checkpoint;
import org.dbam.reaction.Machine;
import org.dbam.reaction.Summary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a run draws and schedules its reactions. */
final class ChoiceOptions {
  private static final String CONCURRENT = "concurrent";
  private static final String LOCKSTEP = "lockstep";

  /** What a shell offers for {@code --schedule}. */
  static final class Schedules implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return List.of(CONCURRENT, LOCKSTEP).iterator();
    }
  }

  /** Keys of a checkpoint's notes. */
  private static final String SCHEDULE = "schedule";

  private static final String REBALANCE = "rebalance";

  /** A drawn seed is short enough to type, and exact in a JSON reader that has only doubles. */
  private static final long DRAWN_SEEDS = 1_000_000_000;

  /** Reads {@code --seed}. */
  static final class Seed extends WholeNumber {
    Seed() {
      super(Long.MIN_VALUE, Long.MAX_VALUE);
    }
  }

  @Option(
      names = "--seed",
      converter = Seed.class,
      paramLabel = "N",
      description = "Seed the random choices. By default a seed is drawn, and printed.")
  private @Nullable Long seed;

  @Option(
      names = "--rebalance",
      description = "Move processes between members when load or traffic is lopsided.")
  private boolean rebalance;

  @Option(
      names = "--schedule",
      paramLabel = "S",
      completionCandidates = Schedules.class,
      description = "concurrent or lockstep. The default is concurrent where the model allows it.")
  private @Nullable String schedule;

  private long otherwise = ThreadLocalRandom.current().nextLong(DRAWN_SEEDS);

  long seed() {
    return seed == null ? otherwise : seed;
  }

  /** Has a builder go on from a checkpoint, with the choices that were made for it. */
  void resume(Machine.Builder builder, Checkpoint checkpoint) {
    builder.resume(checkpoint);
    schedule = schedule == null ? checkpoint.notes().get(SCHEDULE) : schedule;
    rebalance |= Boolean.parseBoolean(checkpoint.notes().get(REBALANCE));
    otherwise = checkpoint.seed();
    if (seed() != otherwise) {
      throw Failure.badInput("--seed", "the run that is resumed has the seed " + otherwise);
    }
  }

  /** Checks what was given, and passes it on. */
  void configure(Machine.Builder builder) {
    if (LOCKSTEP.equals(schedule)) {
      builder.lockstep();
    } else if (schedule != null && !schedule.equals(CONCURRENT)) {
      throw Failure.badInput(
          "--schedule",
          "there is no schedule '%s': choose %s, %s".formatted(schedule, CONCURRENT, LOCKSTEP));
    }
    if (rebalance) {
      builder.rebalance();
    }
  }

  /** Refuses a machine that cannot keep to the schedule that was asked for. It takes no step. */
  void checkSchedule(Machine machine) {
    if (CONCURRENT.equals(schedule)) {
      Summary.Scheduling chosen = machine.run(0).scheduling();
      if (chosen.lockstep()) {
        throw Failure.badInput(
            "--schedule", "this model needs lockstep, because " + chosen.reason());
      }
    }
  }

  /** Returns what a checkpoint has to remember of these options. */
  Map<String, String> notes() {
    String moving = Boolean.toString(rebalance);
    return schedule == null
        ? Map.of(REBALANCE, moving)
        : Map.of(REBALANCE, moving, SCHEDULE, schedule);
  }
}
