package org.dbam.analysis.internal.monitor;

import org.dbam.analysis.internal.query.Situation;

/** Where in a run something is being evaluated: in the present state, at some time of it. */
final class Point {
  final Situation situation;

  /** When the state began. */
  double entered;

  double now;

  /** Whether the state is a deadlock. */
  Fate fate = Fate.UNKNOWN;

  /** Set by an evaluation that would not come to the same in a next state with the same matches. */
  boolean restless;

  /** What is known of the state's successor. */
  enum Fate {
    UNKNOWN,
    LIVES,
    DEADLOCKED,
    /** It is the repetition of a deadlock, so all later states are just like it. */
    FROZEN
  }

  Point(Situation situation) {
    this.situation = situation;
  }

  boolean isFrozen() {
    return fate == Fate.FROZEN;
  }
}
