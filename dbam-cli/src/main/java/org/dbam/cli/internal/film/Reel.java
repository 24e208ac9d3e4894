package org.dbam.cli.internal.film;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.dbam.core.Model;
import org.dbam.reaction.IllegalReactionException;
import org.dbam.reaction.Replay;

/**
 * Takes the events of a run in order, and can at any point give a film of the latest. Its replay
 * lags by the length of a film, so the events before that cost only what they touch.
 */
public final class Reel {
  /** Copying a state costs its size, so a film of large states is short. */
  private static final long NODES_PER_SHOT = 2_000;

  private final Replay replay;
  private final Settling settling;
  private final int length;
  private final Deque<Pending> pending = new ArrayDeque<>();
  private final Deque<Film.Shot> shots = new ArrayDeque<>();
  private long steps;
  private long events;

  private record Pending(Event event, long step, boolean instantaneous) {}

  /** Starts in a model's initial state, for films of at most so many events. */
  public Reel(Model model, int length) {
    replay = new Replay(model);
    settling = new Settling(model);
    this.length = length;
  }

  /** Takes the next event, which the model must allow. */
  public void add(Event event) {
    boolean instantaneous = settling.isInstantaneous(event);
    steps += instantaneous ? 0 : 1;
    events++;
    pending.add(new Pending(event, steps, instantaneous));
    if (pending.size() > length) {
      skip();
    }
  }

  /** Returns the latest events: as many as the length and the size of their states allow. */
  public Film cut() {
    Still now = Still.of(replay);
    while (!pending.isEmpty()) {
      long affordable = NODES_PER_SHOT * length / Math.max(1, now.state().nodes());
      if (pending.size() > affordable) {
        while (pending.size() > affordable) {
          skip();
        }
        now = Still.of(replay);
      } else {
        now = shoot(now);
      }
    }
    return new Film(List.copyOf(shots), now, events);
  }

  long steps() {
    return steps;
  }

  boolean beginsStep(Event event) {
    return !settling.isInstantaneous(event);
  }

  private void skip() {
    apply(pending.remove().event());
    shots.clear();
  }

  private Still shoot(Still before) {
    Pending next = pending.remove();
    apply(next.event());
    Still after = Still.of(replay);
    shots.add(new Film.Shot(next.event(), next.step(), next.instantaneous(), before, after));
    if (shots.size() > length) {
      shots.remove();
    }
    return after;
  }

  private void apply(Event event) {
    try {
      event.applyTo(replay);
    } catch (IllegalReactionException e) {
      throw new IllegalStateException("a run that was legal does not replay", e);
    }
  }
}
