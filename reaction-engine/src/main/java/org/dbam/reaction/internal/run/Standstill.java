package org.dbam.reaction.internal.run;

import java.util.OptionalLong;
import org.dbam.reaction.internal.member.Order;
import org.dbam.reaction.internal.member.Reply;
import org.dbam.reaction.internal.member.Reply.Tally;

/**
 * Cycles of turns in which nothing fires, and the judgement of whether more are any use. They are
 * while few moves have been refused, since an agent may roll dice, and while memories change, since
 * it may be giving way.
 */
final class Standstill {
  /** How many turns each agent gets to give way. */
  private static final int MOST_CYCLES = 1 << 8;

  private final Conductor conductor;
  private final Tally atStart;
  private Tally atCycle;
  private OptionalLong mood = OptionalLong.empty();
  private int cycles;

  /** Begins with a cycle. */
  Standstill(Conductor conductor) {
    this.conductor = conductor;
    atStart = conductor.tally();
    atCycle = atStart;
  }

  boolean isOver() {
    return conductor.reactions() > atStart.reactions();
  }

  /** Judges at the end of a cycle. */
  boolean isHopeless() {
    if (isOver()) {
      return false;
    }
    Tally cycle = conductor.tally().minus(atCycle);
    Tally all = conductor.tally().minus(atStart);
    atCycle = conductor.tally();
    cycles++;
    if (cycle.vetoes() + cycle.passes() == 0
        || all.vetoes() + all.passes() >= Canvass.MOST_REFUSALS) {
      return true;
    }
    // Many moves that nobody wants must not use up the patience for a few that are voted on.
    long tries = cycle.vetoes() > 0 ? all.vetoes() : all.passes();
    return tries >= Canvass.PATIENCE && (cycles >= MOST_CYCLES || !haveMindsChanged());
  }

  private boolean haveMindsChanged() {
    long now =
        conductor.ask(new Order.Sense(), Reply.Mood.class).stream()
            .mapToLong(Reply.Mood::fingerprint)
            .sum();
    boolean changed = now != mood.orElse(0);
    mood = OptionalLong.of(now);
    return changed;
  }
}
