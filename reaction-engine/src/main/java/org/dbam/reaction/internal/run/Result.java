package org.dbam.reaction.internal.run;

import org.dbam.reaction.Summary.Stop;

/** What comes of trying to fire one class of rules. */
enum Result {
  FIRED(Stop.STEPS),
  /** It has no match. */
  DISABLED(Stop.DEADLOCK),
  /** It has matches, which hold back the classes below it, and the policies refuse them all. */
  VETOED(Stop.VETOED),
  /** It would fire after the run's end. */
  TOO_LATE(Stop.TIME),
  INTERRUPTED(Stop.INTERRUPTED);

  private final Stop stop;

  Result(Stop stop) {
    this.stop = stop;
  }

  /** Returns how a run has ended, if this was its last try. */
  Stop stop() {
    return stop;
  }
}
