package org.dbam.cli.internal.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.dbam.reaction.Summary;
import org.dbam.reaction.Summary.Stop;

/** One run, with a sample for each point of a grid that it reached. */
public final class Series {
  private final Summary summary;
  private final List<Sample> samples;

  private Series(Summary summary, List<Sample> samples) {
    this.summary = summary;
    this.samples = samples;
  }

  /** Makes a run without pausing it. */
  public static Series unsampled(Stepper stepper, Limits limits) {
    return new Series(stepper.run(limits.steps(), limits.until()), List.of());
  }

  /**
   * Makes a run, and pauses it at each point. A run that is stuck gives the next point its sample.
   */
  static Series sampled(
      Stepper stepper, Limits limits, Grid grid, Function<Summary, Sample> sampler) {
    List<Sample> samples = new ArrayList<>();
    long taken = 0;
    for (int index = 0; ; index++) {
      double point = grid.point(index);
      Summary summary = stepper.run(limits.steps() - taken, point);
      taken = summary.reactions();
      if (summary.time() >= point || isStuck(summary)) {
        samples.add(sampler.apply(summary));
      }
      if (summary.stopped() != Stop.TIME || grid.endsAt(index)) {
        return new Series(summary, samples);
      }
    }
  }

  /** Returns how the run ended. */
  public Summary summary() {
    return summary;
  }

  List<Sample> samples() {
    return samples;
  }

  /** Says whether a run keeps its state for ever: nothing can fire, or all that can is refused. */
  static boolean isStuck(Summary run) {
    return run.stopped() == Stop.DEADLOCK || run.stopped() == Stop.VETOED;
  }
}
