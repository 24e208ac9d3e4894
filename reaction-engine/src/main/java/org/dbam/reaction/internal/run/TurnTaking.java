package org.dbam.reaction.internal.run;

import java.util.Arrays;
import org.dbam.embedding.internal.Dice;
import org.dbam.reaction.internal.member.Order;
import org.dbam.reaction.internal.member.Program;
import org.dbam.reaction.internal.member.Reply.Tally;
import org.dbam.reaction.internal.member.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * Has the processes take turns at one class of rules, in cycles. A cycle ends on all members
 * together, so each process gets the same number of turns wherever it is.
 */
final class TurnTaking {
  private final Conductor conductor;
  private final Program program;
  private final int priority;
  private final Dice dice;
  private final Pace pace;

  private @Nullable Standstill standstill;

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
      double[] waiting =
          conductor.reports().stream().mapToDouble(report -> report.waiting()[priority]).toArray();
      long all = (long) Arrays.stream(waiting).sum();
      if (all > 0) {
        round(Math.min(Math.min(most, all), pace.draws()), waiting);
      } else if (standstill != null && standstill.isHopeless()) {
        standstill = null;
        return unstick(guests);
      } else {
        beginCycle();
      }
    }
    return Result.FIRED;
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
