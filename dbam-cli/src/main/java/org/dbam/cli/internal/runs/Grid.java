package org.dbam.cli.internal.runs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.Stream;
import org.dbam.cli.internal.process.Failure;

/**
 * The moments at which runs are sampled: the multiples of an interval, and last the horizon. They
 * are decimals, so that the third tenth is 0.3.
 *
 * @param timed whether they are model times, and not numbers of steps
 * @param horizon where runs end at the latest, which is infinite if that is not known
 * @param octave how many intervals there are before they double in length, after twice as many at
 *     the start
 */
public record Grid(boolean timed, BigDecimal interval, double horizon, int octave) {
  /** About what a spreadsheet can open. The rows are in memory until all columns are known. */
  private static final int MOST_INTERVALS = 1_000_000;

  private static final int USUAL_INTERVALS = 200;

  /** A chart's grid begins as finely as the usual one would for this part of its span. */
  private static final int CLOSE_UP = 32;

  /** Makes an even grid, unless it is too fine for its horizon. */
  public Grid(boolean timed, BigDecimal interval, double horizon) {
    this(timed, interval, horizon, MOST_INTERVALS);
    if (Double.isFinite(horizon) && horizon / interval.doubleValue() > MOST_INTERVALS) {
      throw tooFine();
    }
  }

  /**
   * Returns a grid that widens as it goes, so that a chart has enough points even of runs that all
   * get stuck long before the end of a span.
   *
   * @param costly whether a sample takes so long that there must be few
   */
  public static Grid widening(boolean timed, double span, double horizon, boolean costly) {
    return new Grid(
        timed, usualInterval(timed, costly ? span : span / CLOSE_UP), horizon, costly ? 8 : 32);
  }

  /** Returns the last moment of a run within some limits. */
  public static double horizon(boolean timed, Limits limits) {
    return timed ? limits.until() : Math.min((double) limits.steps(), Math.floor(limits.until()));
  }

  /** Returns 1, 2 or 5 times a power of ten, which divides a span finely enough for a plot. */
  public static BigDecimal usualInterval(boolean timed, double span) {
    if (span == 0 || (!timed && span <= USUAL_INTERVALS)) {
      return BigDecimal.ONE;
    }
    BigDecimal least =
        BigDecimal.valueOf(span)
            .divide(BigDecimal.valueOf(USUAL_INTERVALS), new MathContext(1, RoundingMode.UP));
    return Stream.of(1, 2, 5, 10)
        .map(digit -> least.ulp().multiply(BigDecimal.valueOf(digit)))
        .filter(round -> round.compareTo(least) >= 0)
        .findFirst()
        .orElseThrow();
  }

  double point(int index) {
    if (index > MOST_INTERVALS + 1) {
      throw tooFine();
    }
    int doublings = Math.max(0, index / octave - 1);
    BigDecimal undoubled = interval.multiply(BigDecimal.valueOf(index - doublings * octave));
    return Math.min(horizon, Math.scalb(undoubled.doubleValue(), doublings));
  }

  boolean endsAt(int index) {
    return point(index) == horizon;
  }

  private static Failure tooFine() {
    return Failure.badInput(
        "--csv-interval", "the table would have over a million rows: choose a longer interval");
  }
}
