package org.dbam.cli.internal.film;

import java.util.HashSet;
import java.util.Set;
import java.util.function.LongConsumer;

/** Stops a reel at the end of each of some steps, in one pass through a run. */
public final class Endings {
  private final Reel reel;
  private final Set<Long> wanted;
  private final LongConsumer onEnd;

  private Endings(Reel reel, Set<Long> steps, LongConsumer onEnd) {
    this.reel = reel;
    wanted = new HashSet<>(steps);
    this.onEnd = onEnd;
  }

  /**
   * Plays footage into a reel.
   *
   * @param onEnd hears of each of the steps that the footage has, once the reel has settled it
   */
  public static void find(Footage footage, Reel reel, Set<Long> steps, LongConsumer onEnd) {
    Endings endings = new Endings(reel, steps, onEnd);
    if (footage.play(endings::take)) {
      endings.endStep();
    }
  }

  private void take(Event event) {
    if (reel.beginsStep(event)) {
      endStep();
    }
    if (!wanted.isEmpty()) {
      reel.add(event);
    }
  }

  private void endStep() {
    if (wanted.remove(reel.steps())) {
      onEnd.accept(reel.steps());
    }
  }
}
