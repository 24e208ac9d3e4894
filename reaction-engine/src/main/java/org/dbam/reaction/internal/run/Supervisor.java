package org.dbam.reaction.internal.run;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.dbam.reaction.MachineException;
import org.dbam.reaction.PluginException;
import org.dbam.reaction.Reaction;
import org.dbam.reaction.Summary.Stop;
import org.dbam.reaction.internal.checkpoint.CheckpointFile;
import org.dbam.reaction.internal.checkpoint.Keeper;
import org.dbam.reaction.internal.exact.Beginning;
import org.dbam.reaction.internal.feed.Effect;
import org.dbam.reaction.internal.feed.Request;
import org.dbam.reaction.internal.member.Setup;
import org.dbam.reaction.internal.remote.MemberLostException;
import org.dbam.reaction.internal.watch.HeldWatcher;
import org.dbam.reaction.internal.watch.Narrator;
import org.dbam.reaction.internal.watch.Watcher;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one run going over a series of deployments. When a member is lost, all that came after the
 * last epoch is dropped, with every open transaction, and the members that are left are loaded with
 * that epoch. So a crash at any point of a commit needs no repair. A member that joins gets its
 * share in the same way, at an epoch's end.
 */
public final class Supervisor implements AutoCloseable {
  /** So many losses with no epoch between them show that the run would never get any further. */
  private static final int MOST_LOSSES_IN_A_ROW = 16;

  private final Setup setup;
  private final Site site;
  private final Run.Options options;
  private final BooleanSupplier stopped;
  private final @Nullable Keeper keeper;
  private final @Nullable Epochs epochs;
  private Origin origin;
  private boolean settled;
  private @Nullable Deployment deployment;
  private @Nullable Run run;
  private boolean running;
  private boolean regrouping;
  private int losses;

  /**
   * How a run is kept.
   *
   * @param keeper writes its checkpoints, if it has any
   * @param resumed the checkpoint that it goes on from, if it is not new
   */
  public record Keeping(
      Cadence cadence, @Nullable Keeper keeper, @Nullable CheckpointFile resumed) {}

  /** Takes over a site and a keeper, and closes them when it is closed. */
  public Supervisor(
      Setup setup, Site site, Run.Options options, Keeping keeping, BooleanSupplier stopped) {
    this.setup = setup;
    this.site = site;

    this.stopped = stopped;
    keeper = keeping.keeper();
    boolean kept = keeper != null || site.vault() != null;
    Watcher watcher = options.watcher();
    HeldWatcher held = kept && watcher != null ? new HeldWatcher(watcher) : null;
    this.options = held == null ? options : options.with(held);
    epochs = kept ? new Epochs(site.vault(), keeper, keeping.cadence(), held) : null;
    CheckpointFile resumed = keeping.resumed();
    settled = resumed != null;
    origin =
        resumed == null
            ? new FreshOrigin(setup.model(), Beginning.asWritten(setup.model()))
            : new StoredOrigin(resumed.index().epoch(), resumed::page, 0);
  }

  /** Does something that changes no state, as often as losses make that necessary. */
  public <T> T read(Function<Run, T> reading) {
    // A listener that reads the state leaves a loss to the run that it is listening to.
    return running ? reading.apply(loaded()) : persist(reading);
  }

  /** Runs as {@link Run#run} does, and returns at the end of an epoch. */
  public Stop run(
      long steps, double until, @Nullable Consumer<Reaction> listener, LongConsumer onProgress) {
    settle();
    long start = persist(Run::steps);
    long target = start + Math.min(steps, Long.MAX_VALUE - start);
    running = true;
    try {
      if (epochs == null) {
        return loaded().run(steps, until, listener, onProgress);
      }
      Leg leg = new Leg(epochs, listener, onProgress);
      Stop stop = persist(current -> leg.run(current, target, until));
      while (regrouping && stop == Stop.INTERRUPTED && !stopped.getAsBoolean()) {
        restart();
        stop = persist(current -> leg.run(current, target, until));
      }
      return stop;
    } finally {
      running = false;
      regrouping = false;
    }
  }

  /**
   * Does {@link Run#update} after a run. If there are epochs, the update has one to itself, and
   * nobody hears of it until that is stored. So a loss undoes it wholly and unseen, or not at all.
   */
  public Effect update(
      Request request,
      Consumer<Effect.Applied> onApplied,
      @Nullable Consumer<Reaction> listener,
      LongConsumer onProgress) {
    if (epochs == null) {
      return loaded().update(request, onApplied, listener, onProgress);
    }
    if (site.hasNewMembers()) {
      restart();
    }
    Leg leg = new Leg(epochs, listener, onProgress);
    Effect effect = persist(current -> leg.update(current, request));
    if (effect instanceof Effect.Applied applied) {
      onApplied.accept(applied);
      epochs.show(leg.listener);
    }
    return effect;
  }

  /** Does {@link Run#idleUntil} after a run, in a way that no loss undoes. */
  public void idleUntil(double time) {
    persist(
        current -> {
          current.idleUntil(time);
          if (epochs != null) {
            epochs.store(current);
          }
          return time;
        });
    Watcher watcher = options.watcher();
    if (watcher != null) {
      new Narrator(watcher, true).stoppedAt(time);
    }
    if (epochs != null) {
      epochs.show(reaction -> {});
    }
  }

  /** Says whether the run is to end. */
  public boolean isStopped() {
    return stopped.getAsBoolean();
  }

  @Override
  public void close() {
    try (site) {
      unload();
    } finally {
      if (keeper != null) {
        keeper.close();
      }
    }
  }

  private void settle() {
    if (!settled) {
      Beginning beginning = Beginning.settled(setup.model());
      settled = true;
      if (!beginning.steps().isEmpty()) {
        origin = new FreshOrigin(setup.model(), beginning);
        unload();
      }
    }
  }

  private <T> T persist(Function<Run, T> work) {
    for (boolean recovering = false; ; recovering = true) {
      try {
        T result = work.apply(loaded());
        if (recovering) {
          setInTouch(true);
        }
        return result;
      } catch (MemberLostException lost) {
        setInTouch(false);
        if (++losses > MOST_LOSSES_IN_A_ROW) {
          throw new MachineException(
              "members are lost faster than the run can recover: " + lost.getMessage(), lost);
        }
        restart();
      }
    }
  }

  private void setInTouch(boolean inTouch) {
    Watcher watcher = options.watcher();
    if (watcher != null) {
      watcher.setInTouch(inTouch);
    }
  }

  private void restart() {
    regrouping = false;
    unload();
    Origin stored = epochs == null ? null : epochs.rollBack(losses);
    origin = stored == null ? origin : stored;
  }

  private Run loaded() {
    if (run == null) {
      unload();
      deployment = site.deploy();
      run = new Run(setup, origin, deployment, options, () -> regrouping || stopped.getAsBoolean());
    }
    return run;
  }

  private void unload() {
    run = null;
    if (deployment != null) {
      deployment.close();
      deployment = null;
    }
  }

  /** A run in epochs, on one deployment after another. */
  private final class Leg {
    private final Epochs epochs;
    private final Consumer<Reaction> listener;
    private final @Nullable Consumer<Reaction> holder;
    private final LongConsumer onProgress;

    Leg(Epochs epochs, @Nullable Consumer<Reaction> listener, LongConsumer onProgress) {
      this.epochs = epochs;
      this.listener = listener == null ? reaction -> {} : listener;
      this.onProgress = onProgress;
      holder = listener != null || epochs.keepsTrace() ? epochs::hold : null;
    }

    Stop run(Run current, long target, double until) {
      try {
        // A new deployment is stored at once, which also makes up for the copies that were lost.
        current.run(0, Double.POSITIVE_INFINITY, holder, steps -> {});
        endEpoch(current);
        Stop stop = current.run(target - current.steps(), until, holder, s -> onQuiet(current));
        endEpoch(current);
        return stop;
      } catch (PluginException e) {
        epochs.release();
        epochs.show(listener);
        throw e;
      }
    }

    Effect update(Run current, Request request) {
      Effect effect = current.update(request, applied -> {}, holder, steps -> {});
      if (effect instanceof Effect.Applied) {
        epochs.store(current);
        losses = 0;
      }
      return effect;
    }

    private void onQuiet(Run current) {
      boolean due = epochs.isDue() || (epochs.mayEnd() && site.hasNewMembers());
      if (due && !current.hasFault()) {
        endEpoch(current);
        regrouping = site.hasNewMembers();
      }
    }

    private void endEpoch(Run current) {
      if (!epochs.covers(current)) {
        epochs.store(current);
        losses = 0;
      }
      epochs.show(listener);
      onProgress.accept(current.steps());
      epochs.tidy();
    }
  }
}
