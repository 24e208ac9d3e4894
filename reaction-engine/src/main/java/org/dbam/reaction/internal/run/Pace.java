package org.dbam.reaction.internal.run;

import java.util.Arrays;
import java.util.LongSummaryStatistics;
import org.dbam.reaction.internal.member.Allowance;

/**
 * Sets how many draws a round has, and how far a member may run ahead of a spanning one.
 *
 * <p>A spanning reaction takes a thousand times as long as a local one. If members ran on at full
 * speed meanwhile, it would nearly always find its nodes changed, and never get its share of the
 * firings. So the lead grows only while few draws are aborted, which makes it a small fraction of
 * what is on offer: one draw in a tiny state, and thousands in a large one. Nothing here looks at a
 * clock, so on one member a seed fixes the run.
 */
final class Pace {

  private static final double GAIN = 4;
  private static final int FEWEST_TO_JUDGE = 8;
  private static final int NODES_PER_DRAW = 4;
  private static final int ROUND_TO_ARREARS = 8;
  private static final double FIRST_ROUND = 8;
  private static final double LONGEST_LEAD = 1 << 14;
  private static final double MOST_DRAWS_EACH = 1 << 16;

  private final int members;
  private final double toleratedAborts;
  private double draws = FIRST_ROUND;
  private double lead = 2;

  Pace(int members, double toleratedAborts) {
    this.toleratedAborts = toleratedAborts;
    this.members = members;
  }

  long draws() {
    return Math.round(draws);
  }

  int lead() {
    return (int) lead;
  }

  /**
   * Skips the short leads and rounds that a large state would only have to grow out of.
   *
   * @param nodes how many a member has, on average
   * @param occurrences a bound on those that a member has to draw, on average
   */
  void startFrom(double nodes, double occurrences) {
    double safe = toleratedAborts * Math.min(nodes / NODES_PER_DRAW, occurrences);
    lead = Math.min(Math.max(lead, safe), LONGEST_LEAD);
    draws = Math.max(draws, members * lead);
  }

  /**
   * Says whether the draws that members have yet to make are so few that they can join the next
   * round. Among many members, one is always a little behind, and must not hold up all the others.
   */
  boolean overlooks(long[] arrears) {
    LongSummaryStatistics behind = Arrays.stream(arrears).summaryStatistics();
    return lead > Allowance.SHORT_LEAD
        && behind.getSum() <= draws / ROUND_TO_ARREARS
        && behind.getMax() <= 2 * draws / members;
  }

  /** Goes back to short rounds, after draws have proved to be no use. */
  void restart() {
    draws = FIRST_ROUND;
  }

  /**
   * Learns from a round.
   *
   * @param heldBack whether a member's lead kept it from making all its draws
   */
  void observe(long fired, long distributed, long aborts, boolean heldBack) {
    long contested = distributed + aborts;
    double slack = (toleratedAborts * contested - aborts) / Math.max(contested, FEWEST_TO_JUDGE);
    // A lead that slides makes a member wait, and does not hold any of its draws back.
    boolean mayHaveWaited = lead > Allowance.SHORT_LEAD && contested > 0 && lead < draws;
    if (slack < 0 || heldBack || mayHaveWaited) {
      // With only null events to go by, the lead grows as if they had all been well.
      double change = Math.exp(GAIN * (contested == 0 ? toleratedAborts : slack));
      lead = Math.min(Math.max(1, lead * Math.max(change, 0.5)), LONGEST_LEAD);
    }
    // Proposals can refuse one another for ever, but one on its own always succeeds.
    boolean jammed = fired == 0 && aborts > 0;
    draws *= jammed ? 0.5 : heldBack ? 0.8 : slack < 0 ? 1 : 1.5;
    draws = Math.min(Math.max(1, draws), MOST_DRAWS_EACH * members);
  }

  /**
   * Learns from a round that the steps left have cut short, and so cannot show that more is safe.
   */
  void observeShort(long fired, long distributed, long aborts) {
    double leadBefore = lead;
    double drawsBefore = draws;
    observe(fired, distributed, aborts, false);
    lead = Math.min(lead, leadBefore);
    draws = Math.min(draws, drawsBefore);
  }
}
