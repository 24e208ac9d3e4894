package org.dbam.reaction.internal.run;

import java.util.Arrays;
import java.util.List;
import org.dbam.embedding.internal.Dice;
import org.dbam.reaction.internal.member.Order;
import org.dbam.reaction.internal.member.Program;
import org.dbam.reaction.internal.member.Reply.Rank;
import org.dbam.reaction.internal.member.Reply.Tally;
import org.dbam.reaction.internal.member.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * Has the processes take turns at one class of rules, in cycles. A cycle ends on all members
 * together, so each process gets the same number of turns wherever it is.
 */
final class TurnTaking {
  /**
   * Turns of one round race, and the member nearest to a prize wins it. With so many rounds to a
   * rank, the order drawn by lot decides between most rivals.
   */
  private static final int SLICES = 8;

  private final Conductor conductor;
  private final Program program;
  private final int priority;
  private final Dice dice;
  private final Pace pace;

  private @Nullable Standstill standstill;

  /** The rank whose turn it is, and the most turns of it that one round may have. */
  private int seniority;

  private long slice;

  TurnTaking(Conductor conductor, Program program, int priority, Dice dice, Tuning tuning) {
    this.conductor = conductor;
    this.program = program;
    this.priority = priority;
    this.dice = dice;
    pace = new Pace(conductor.members(), tuning.aborts());
  }

  /** Deals turns until at least one reaction has fired, and at most so many, or none can. */
  Result fire(long most) {
    long start = conductor.reactions();
    while (conductor.reactions() == start) {
      if (conductor.isStopped()) {
        return Result.INTERRUPTED;
      }
      int[] guests = conductor.stocked(program.guestsOf(priority));
      if (guests.length == 0) {
        return Result.DISABLED;
      }
      double[] waiting = front();
      long all = (long) Arrays.stream(waiting).sum();
      if (all > 0) {
        slice = slice == 0 ? Math.max(1, all / (waiting.length == 1 ? 1 : SLICES)) : slice;
        round(Math.min(Math.min(most, all), Math.min(slice, pace.draws())), waiting);

      } else if (standstill != null && standstill.isHopeless()) {
        standstill = null;
        return unstick(guests);
      } else {
        beginCycle();
      }
    }
    return Result.FIRED;
  }

  /** Forgets the cycles in which nothing fired, since an update has changed the state. */
  void restart() {
    standstill = null;
  }

  /** Returns how many processes of the most senior rank are waiting on each member. */
  private double[] front() {
    List<Rank> ranks =
        conductor.reports().stream().map(report -> report.waiting().get(priority)).toList();
    int highest = ranks.stream().mapToInt(Rank::seniority).max().orElseThrow();
    slice = highest == seniority ? slice : 0;
    seniority = highest;
    return ranks.stream()
        .mapToDouble(rank -> rank.seniority() == highest ? rank.processes() : 0)
        .toArray();
  }

  private void beginCycle() {
    if (standstill == null || standstill.isOver()) {
      standstill = new Standstill(conductor);
    }
    conductor.order(member -> new Order.Cycle(priority));
  }

  private void round(long turns, double[] waiting) {
    long[] dealt = Schedule.deal(turns, waiting, dice);
    long clock = conductor.clock();
    Tally before = conductor.tally();
    Hunt.orderAndAnswer(
        conductor, program, member -> new Order.Turns(priority, dealt[member], pace.lead(), clock));
    Tally done = conductor.tally().minus(before);
    // A move that was seen to match and then does not has been spoilt by another.
    pace.observe(
        done.reactions(),
        done.distributed(),
        done.aborts() + done.nulls(),
        conductor.reports().stream().anyMatch(report -> report.unused() > 0));
  }

  private Result unstick(int[] guests) {
    if (!Hunt.findsAny(conductor, program, guests)) {
      return Result.DISABLED;
    }
    long before = conductor.reactions();
    Canvass canvass = new Canvass(conductor, program, guests);
    if (canvass.findsAny()) {
      canvass.hunt().fireOne(dice);
    }
    if (conductor.reactions() > before) {
      return Result.FIRED;
    }
    return conductor.isStopped() ? Result.INTERRUPTED : Result.VETOED;
  }
}
