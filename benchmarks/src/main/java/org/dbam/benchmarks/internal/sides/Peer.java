package org.dbam.benchmarks.internal.sides;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dbam.benchmarks.internal.measure.Effort;
import org.dbam.benchmarks.internal.measure.Execution;
import org.dbam.benchmarks.internal.measure.MeasurementException;
import org.dbam.benchmarks.internal.measure.Probe;
import org.dbam.benchmarks.internal.measure.Reading;
import org.dbam.benchmarks.internal.measure.Side;
import org.dbam.core.Model;
import org.dbam.reaction.Machine;

/**
 * BigraphER, as a program that is given by its path.
 *
 * <p>Its rates are its own count of transitions over the "Build time" that it prints, which begins
 * once it has loaded the model. It is slow enough that a reading lasts several stints.
 */
public record Peer(Path program) {
  private static final int STINTS = 4;
  private static final int FIRST_STATES = 4;
  private static final double GROWTH = 50;

  /** Returns its reactions in a second, from the initial state with a new seed each time. */
  public Side simulation(Workload workload) {
    return effort -> new Simulating(workload.model(), workload.file(), effort);
  }

  /** Returns its transitions in a second, on as much of the space as it builds in a reading. */
  public Side exploration(Workload workload) {
    return effort -> new Exploring(Levels.of(workload.model()), workload.file(), effort);
  }

  /** Returns the seconds of its whole process to build the whole space. */
  public Side job(Workload workload) {
    return effort -> {
      Levels levels = Levels.of(workload.model());
      Path file = workload.file();
      return () -> {
        Execution done = run("full", file, "-M", Exploration.MOST_STATES);
        levels.check(done.program(), extent(done), false);
        return new Reading(done.seconds(), "both built " + extent(done));
      };
    };
  }

  private Execution run(String command, Path file, Object... options) {
    List<String> words =
        new ArrayList<>(List.of(program.toAbsolutePath().toString(), command, "--no-colors"));
    Arrays.stream(options).map(String::valueOf).forEach(words::add);
    words.add(file.toString());
    return Execution.of(words);
  }

  private static Extent extent(Execution done) {
    return new Extent((long) done.number("States"), (long) done.number("Transitions"));
  }

  private static double rate(Execution done) {
    double transitions = done.number("Transitions");
    double seconds = done.number("Build time");
    if (transitions == 0 || seconds == 0) {
      throw new MeasurementException(done.program() + " did nothing that can be measured");
    }
    return transitions / seconds;
  }

  /** Returns how many of what a run has done would fill a reading. */
  private static long fill(long count, Execution done, Effort effort) {
    double scale = STINTS * effort.stint() / done.number("Build time");
    return Math.max(1, Math.round(count * Math.min(GROWTH, scale)));
  }

  private final class Simulating implements Probe {
    private final Model model;
    private final Path file;
    private final Effort effort;
    private long steps = 1;
    private int seed;

    Simulating(Model model, Path file, Effort effort) {
      this.model = model;
      this.file = file;
      this.effort = effort;
    }

    @Override
    public Reading read() {
      seed++;
      // It stops after the first step that passes the limit.
      Execution done =
          model.kind() == Model.Kind.SBRS
              ? run("sim", file, "--seed", seed, "-T", timeOf(steps - 1))
              : run("sim", file, "--seed", seed, "-S", steps - 1);
      double rate = rate(done);
      steps = fill(extent(done).transitions(), done, effort);
      return new Reading(rate);
    }

    /** It limits a stochastic model only by time, so a run of our own says how much to ask for. */
    private double timeOf(long count) {
      try (Machine machine = Machine.builder(model).seed(seed).start()) {
        return machine.run(count).time();
      }
    }
  }

  private final class Exploring implements Probe {
    private final Levels levels;
    private final Path file;
    private final Effort effort;
    private long cap = FIRST_STATES;

    Exploring(Levels levels, Path file, Effort effort) {
      this.levels = levels;
      this.file = file;
      this.effort = effort;
    }

    @Override
    public Reading read() {
      Execution done = run("full", file, "-M", cap);
      Extent built = extent(done);
      boolean capped = done.output().contains("Maximum number of states reached");
      levels.check(done.program(), built, capped);
      Reading reading =
          new Reading(
              rate(done), "BigraphER built " + (capped ? built + " with -M " + cap : "the same"));
      cap = Math.max(FIRST_STATES, fill(built.states(), done, effort));
      return reading;
    }
  }
}
