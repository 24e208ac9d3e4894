package org.dbam.reaction.internal.run;

import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.dbam.embedding.internal.watch.Match;
import org.dbam.reaction.Summary.Stop;
import org.dbam.reaction.internal.watch.Narrator;
import org.dbam.reaction.internal.watch.Watcher;
import org.jspecify.annotations.Nullable;

/** Shows a watcher each settled state of one deployment, in the order of the trace. */
final class Surveillance {
  private final Watcher watcher;
  private final Function<BooleanSupplier, Picket> posting;
  private final boolean fed;
  private final DoubleSupplier time;
  private final BooleanSupplier deadlocked;
  private final Narrator narrator;
  private final Consumer<List<Match>> tell = this::tell;

  private @Nullable Picket picket;
  private long steps;

  /**
   * Gets ready to watch a run.
   *
   * @param posting posts a picket, given the last argument of {@link Picket#post}
   * @param deadlocked searches the whole state for a match of any rule
   */
  Surveillance(
      Watcher watcher,
      Function<BooleanSupplier, Picket> posting,
      boolean fed,
      DoubleSupplier time,
      BooleanSupplier deadlocked) {
    this.watcher = watcher;
    this.posting = posting;
    this.fed = fed;
    this.time = time;
    this.deadlocked = deadlocked;
    narrator = new Narrator(watcher, fed);
  }

  /** Starts with the state that the members have, to which so many steps have led. */
  void begin(long stepsSoFar) {
    steps = stepsSoFar;
    picket = posting.apply(this::afterReaction);
    // After a loss the members have the very state that was told last.
    picket.relay(
        watcher.hasBegun()
            ? watcher::retold
            : all -> narrator.state(steps, time.getAsDouble(), all));
  }

  /** Tells of the states that a round of reactions has led to, which in lockstep is one. */
  void afterRound() {
    picket().afterRound(tell);
  }

  void afterUpdate() {
    picket().relay(tell);
  }

  /** Tells what the end of a run shows about its last state. */
  void afterRun(Stop stop, double until) {
    picket().afterRun(tell);
    if (time.getAsDouble() == until) {
      narrator.stoppedAt(until);
    }
    // A run may end for another reason in a state that it could not have left, and to find that
    // out is worth a search only while a verdict can still change.
    if (!watcher.isSettled()) {
      watcher.rested(
          !fed && (stop == Stop.DEADLOCK || (stop != Stop.VETOED && deadlocked.getAsBoolean())));
    }
  }

  private boolean afterReaction() {
    picket().relay(tell);
    return !watcher.objects();
  }

  private void tell(List<Match> changes) {
    narrator.state(++steps, time.getAsDouble(), changes);
  }

  private Picket picket() {
    return Objects.requireNonNull(picket, "the watch has not begun");
  }
}
