package org.dbam.reaction.internal.run;

import java.util.Arrays;
import org.dbam.embedding.internal.Dice;
import org.dbam.embedding.internal.check.Judge;
import org.dbam.embedding.internal.seek.Quest.Aim;
import org.dbam.reaction.Summary.Stop;
import org.dbam.reaction.internal.member.Allowance;
import org.dbam.reaction.internal.member.Order;
import org.dbam.reaction.internal.member.Program;
import org.dbam.reaction.internal.member.Reply.Report;
import org.dbam.reaction.internal.member.Reply.Tally;
import org.dbam.reaction.internal.member.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * Lets members fire in parallel, in rounds that each end with a quiet network.
 *
 * <p>Draws are dealt to the members in proportion to their stocks. A draw fires at most one
 * reaction, and no more are dealt than there are steps left, so the number of steps is exact. While
 * rounds fire nothing an exact search advances beside them, at about the same cost, until a draw
 * succeeds, or the search has an occurrence to fire, or has proved that there is none.
 */
final class ConcurrentSchedule implements Schedule {
  /** About how many nodes a search can try in the time of one null event. */
  private static final int SEARCH_RATE = 16;

  private final Conductor conductor;
  private final Program program;
  private final Dice dice;
  private final int patience;
  private final Pace pace;
  private final long[] owed;
  private Tally concluded = Tally.ZERO;
  private long barrenDraws;

  /** Whether the steps left have made this round shorter than a long lead would have it. */
  private boolean cut;

  private @Nullable Hunt hunt;

  ConcurrentSchedule(Conductor conductor, Program program, Dice dice, Tuning tuning) {
    this.conductor = conductor;
    this.program = program;
    this.dice = dice;
    patience = tuning.searchPatience();
    pace = new Pace(conductor.members(), tuning.aborts());
    owed = new long[conductor.members()];
  }

  @Override
  public long steps() {
    return conductor.reactions();
  }

  @Override
  public Stop run(long steps, double until, Runnable whenQuiet) {
    long start = conductor.reactions();
    // One member's rounds are independent of where the run is cut, so its seed alone fixes them.
    boolean alone = owed.length == 1;
    if (!alone) {
      Arrays.fill(owed, 0);
    }
    for (long left = steps; left > 0; left = steps - (conductor.reactions() - start)) {
      if (conductor.isStopped()) {
        return Stop.INTERRUPTED;
      }
      double[] stocks = conductor.reports().stream().mapToDouble(this::stock).toArray();
      if (Arrays.stream(stocks).sum() == 0) {
        return Stop.DEADLOCK;
      }
      if (!alone && concluded.equals(Tally.ZERO)) {
        pace.startFrom(
            (double) conductor.nodes() / owed.length,
            Arrays.stream(stocks).average().orElseThrow());
      }
      deal(alone ? Long.MAX_VALUE : left, stocks);
      if (round(left) && !conclude()) {
        return Stop.DEADLOCK;
      }
      whenQuiet.run();
    }
    return Stop.STEPS;
  }

  @Override
  public void restart() {
    forgetHunt();
    Arrays.fill(owed, 0);
    pace.restart();
  }

  /** Deals the next round, unless a member is too far behind with its draws from the last. */
  private void deal(long left, double[] stocks) {
    long arrears = Arrays.stream(owed).sum();
    if (arrears == 0 || (owed.length > 1 && pace.overlooks(owed))) {
      cut = left - arrears < pace.draws() && pace.lead() > Allowance.SHORT_LEAD;
      long[] dealt = Schedule.deal(Math.min(left - arrears, pace.draws()), stocks, dice);
      Arrays.setAll(owed, member -> owed[member] + dealt[member]);
    }
  }

  /** Returns a bound on the occurrences that are a member's to propose. */
  private double stock(Report report) {
    double sum = 0;
    for (Judge judge : program.judges()) {
      sum += judge.worth() * report.candidates()[judge.guest().index()];
    }
    return sum;
  }

  /**
   * Has each member make the draws that it is owed, up to a limit, and says whether none met that.
   */
  private boolean round(long limit) {
    boolean whole = Arrays.stream(owed).allMatch(draws -> draws <= limit);
    long clock = conductor.clock();
    conductor.order(member -> new Order.Round(Math.min(owed[member], limit), pace.lead(), clock));
    Arrays.setAll(
        owed,
        member -> Math.max(0, owed[member] - limit) + conductor.reports().get(member).unused());
    return whole;
  }

  /** Learns from a round, and says whether a reaction may still be possible. */
  private boolean conclude() {
    Tally done = conductor.tally().minus(concluded);
    if (cut) {
      pace.observeShort(done.reactions(), done.distributed(), done.aborts());
    } else {
      boolean heldBack = Arrays.stream(owed).sum() > 0 && !pace.overlooks(owed);
      pace.observe(done.reactions(), done.distributed(), done.aborts(), heldBack);
    }
    if (done.reactions() > 0) {
      forgetHunt();
    } else {
      barrenDraws += done.nulls() + done.aborts();
    }
    if (done.reactions() == 0 && done.aborts() > 0) {
      Arrays.fill(owed, 0);
    }
    boolean alive =
        barrenDraws <= patience || search(Math.max(barrenDraws, SEARCH_RATE * done.nulls()));
    concluded = conductor.tally();
    return alive;
  }

  /** Advances the exact search, and says whether a reaction may still be possible. */
  private boolean search(long budget) {
    Hunt current =
        hunt == null
            ? Hunt.begin(
                conductor,
                program,
                Hunt.Lane.MAIN,
                conductor.stocked(program.guestsOf(0)),
                Aim.WEIGH)
            : hunt;
    hunt = current;
    if (!current.advance(Math.min(budget, Hunt.FULL_WAVE))) {
      return true;
    }
    restart();
    if (current.total() > 0) {
      current.fireOne(dice);
    }
    return current.total() > 0;
  }

  private void forgetHunt() {
    hunt = null;
    barrenDraws = 0;
  }
}
