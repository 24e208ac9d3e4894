package org.dbam.cli.internal.report;

import java.util.function.LongSupplier;
import org.dbam.cli.internal.process.Console;
import org.dbam.cli.internal.runs.Grid;
import org.dbam.cli.internal.runs.Limits;
import org.dbam.core.Model;

/** The bar of a simulation. It is told of runs, time and steps, and follows what ends the work. */
public final class SimProgress implements AutoCloseable {
  private enum Measure {
    RUNS,
    TIME,
    STEPS
  }

  private static final int PERCENT = 100;

  private final Measure measure;
  private final double until;
  private final Progress bar;

  public SimProgress(Console console, Model model, Limits limits, long runs) {
    this(console, model, limits, runs, System::nanoTime);
  }

  SimProgress(Console console, Model model, Limits limits, long runs, LongSupplier nanoClock) {
    until = limits.until();
    boolean timed = model.kind() == Model.Kind.SBRS;
    if (runs > 1) {
      measure = Measure.RUNS;
      bar = new Progress(console, "runs", runs, nanoClock);
    } else if (timed && Double.isFinite(until)) {
      measure = Measure.TIME;
      bar = new Progress(console, "% of time " + Prose.decimal(until), PERCENT, nanoClock);
    } else {
      measure = Measure.STEPS;
      long steps = timed ? limits.steps() : (long) Grid.horizon(false, limits);
      bar = new Progress(console, "reactions", steps, nanoClock);
    }
  }

  /** Says whether it has any use for {@link #time}. */
  public boolean followsTime() {
    return measure == Measure.TIME;
  }

  public void runs(long finished) {
    show(Measure.RUNS, finished);
  }

  public void time(double time) {
    show(Measure.TIME, (long) (PERCENT * time / until));
  }

  public void steps(long taken) {
    show(Measure.STEPS, taken);
  }

  /** Tells a message on standard error, which the bar does not garble. */
  public void interject(String message) {
    bar.interject(message);
  }

  @Override
  public void close() {
    bar.close();
  }

  private void show(Measure told, long done) {
    if (told == measure) {
      bar.accept(done);
    }
  }
}
