package org.dbam.reaction.internal.run;

import org.dbam.embedding.internal.seek.Quest.Aim;
import org.dbam.reaction.internal.member.Program;

/**
 * The client's side of a search for a move that the policies would accept.
 *
 * <p>A refusal need not be final, since a policy may roll dice or change its mind. So a canvass
 * comes only after {@link #PATIENCE} refusals in a row. And there may be 10^11 moves, so one that
 * has met nothing but refusals gives up after {@link #MOST_REFUSALS}.
 */
final class Canvass {
  static final int PATIENCE = 1 << 10;

  static final long MOST_REFUSALS = 1 << 20;
  private static final long WAVE = 1 << 14;

  private final Conductor conductor;
  private final Hunt hunt;
  private final long refusalsBefore;

  Canvass(Conductor conductor, Program program, int[] guests) {
    this.conductor = conductor;
    refusalsBefore = conductor.refusals();
    hunt = Hunt.begin(conductor, program, Hunt.Lane.CANVASS, guests, Aim.CANVASS);
  }

  /** Canvasses a little further, and says whether that is the end of it. */
  boolean advance() {
    boolean complete = hunt.advance(WAVE);
    boolean givesUp = !complete && hunt.total() == 0 && refusals() >= MOST_REFUSALS;
    conductor.setGaveUp(givesUp);
    return complete || givesUp;
  }

  /** Goes on until it has found a move, or to the end or a stop, and says whether it has one. */
  boolean findsAny() {
    boolean ended = false;
    while (!ended && hunt.total() == 0 && !conductor.isStopped()) {
      ended = advance();
    }
    return hunt.total() > 0;
  }

  long refusals() {
    return conductor.refusals() - refusalsBefore;
  }

  /** Returns the search, whose total is the weight of the moves that were accepted. */
  Hunt hunt() {
    return hunt;
  }
}
