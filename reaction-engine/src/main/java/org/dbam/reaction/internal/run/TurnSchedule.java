package org.dbam.reaction.internal.run;

import org.dbam.reaction.Summary.Stop;

/** Lets the members give their processes turns in parallel, where there is one class of rules. */
final class TurnSchedule implements Schedule {
  private final Conductor conductor;
  private final TurnTaking turns;

  TurnSchedule(Conductor conductor, TurnTaking turns) {
    this.conductor = conductor;
    this.turns = turns;
  }

  @Override
  public long steps() {
    return conductor.reactions();
  }

  @Override
  public void restart() {
    turns.restart();
  }

  @Override
  public Stop run(long steps, double until, Runnable whenQuiet) {
    long start = steps();
    for (long left = steps; left > 0; left = steps - (steps() - start)) {
      Result result = turns.fire(left);
      if (result != Result.FIRED) {
        return result.stop();
      }
      whenQuiet.run();
    }
    return Stop.STEPS;
  }
}
