package org.dbam.cli.internal.runs;

import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/** The 95% intervals for a number of runs. Making one costs the inversion of a distribution. */
final class Confidence {
  private static final double TAIL = 0.025;
  private static final double Z = NormalDistribution.of(0, 1).inverseSurvivalProbability(TAIL);

  private final long runs;
  private final double quantile;

  Confidence(long runs) {
    this.runs = runs;
    quantile =
        runs < 2 ? Double.NaN : TDistribution.of(runs - 1.0).inverseSurvivalProbability(TAIL);
  }

  long runs() {
    return runs;
  }

  /** Returns Student's interval for a quantity, which was 0 in the runs that did not report it. */
  Estimate mean(Moments moments) {
    double mean = moments.sum() / runs;
    double margin = quantile * Math.sqrt(moments.squaredDeviations(runs) / (runs - 1) / runs);
    return new Estimate(mean, mean - margin, mean + margin);
  }

  /**
   * Returns Wilson's interval for the share of runs in which something held. Student's would leave
   * [0, 1], and would claim certainty about an event that is merely too rare to have been seen.
   */
  Estimate share(Moments successes) {
    double share = successes.sum() / runs;
    if (runs < 2) {
      return new Estimate(share, Double.NaN, Double.NaN);
    }
    double pull = Z * Z / runs;
    double centre = (share + pull / 2) / (1 + pull);
    double margin = Math.sqrt(pull * (share * (1 - share) + pull / 4)) / (1 + pull);
    return new Estimate(share, share == 0 ? 0 : centre - margin, share == 1 ? 1 : centre + margin);
  }

  /**
   * Returns the lower end of Clopper and Pearson's interval for an event that so many runs had.
   * Wilson's misses a probability near 0 or 1 up to one time in six, and those of properties often
   * lie there. This one never misses more often than it says.
   */
  double leastProbability(long successes) {
    return successes == 0
        ? 0
        : BetaDistribution.of((double) successes, runs - successes + 1.0)
            .inverseCumulativeProbability(TAIL);
  }
}
