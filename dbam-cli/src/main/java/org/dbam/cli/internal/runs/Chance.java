package org.dbam.cli.internal.runs;

import org.dbam.analysis.Verdict;

/** How many independent runs gave each verdict on one property. */
public record Chance(long holds, long violated, long unknown) {
  static final Chance NONE = new Chance(0, 0, 0);

  Chance plus(Verdict verdict) {
    return switch (verdict) {
      case HOLDS -> new Chance(holds + 1, violated, unknown);
      case VIOLATED -> new Chance(holds, violated + 1, unknown);
      case UNKNOWN -> new Chance(holds, violated, unknown + 1);
    };
  }

  /**
   * Returns the share of the runs in which it held. The interval begins as if it failed in all that
   * left it unknown, and ends as if it held in them.
   */
  public Estimate probability() {
    long runs = holds + violated + unknown;
    Confidence confidence = new Confidence(runs);
    return new Estimate(
        (double) holds / runs,
        confidence.leastProbability(holds),
        1 - confidence.leastProbability(violated));
  }

  /** Returns the verdict on "it holds in each of these runs". */
  public Verdict verdict() {
    if (violated > 0) {
      return Verdict.VIOLATED;
    }
    return unknown > 0 ? Verdict.UNKNOWN : Verdict.HOLDS;
  }
}
