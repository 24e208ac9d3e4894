package org.dbam.reaction.internal.watch;

import java.util.List;
import org.dbam.core.Model;
import org.dbam.embedding.internal.watch.Match;

/** Tells a watcher of a run's states, and of all that the kind of run implies about its time. */
public final class Narrator {
  private final Watcher watcher;
  private final boolean fed;

  /** Whether time is the number of reactions. */
  private final boolean counted;

  public Narrator(Watcher watcher, boolean fed) {
    this.watcher = watcher;
    this.fed = fed;
    counted = !fed && watcher.model().kind() != Model.Kind.SBRS;
  }

  /** Tells of the state after so many steps, whose time matters only if the run has a clock. */
  public void state(long steps, double time, List<Match> changes) {
    double now = counted ? (double) steps : time;
    watcher.entered(now, counted ? now + 1 : now, changes);
  }

  /** Tells that the run was stopped at a time. A feed may yet have an update for that very time. */
  public void stoppedAt(double time) {
    if (!counted) {
      watcher.lasted(fed ? time : Math.nextUp(time));
    }
  }
}
