package org.dbam.reaction;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.dbam.reaction.internal.feed.Feeder;
import org.dbam.reaction.internal.run.Audience;
import org.dbam.reaction.internal.run.Run;
import org.dbam.reaction.internal.run.Supervisor;
import org.dbam.reaction.internal.watch.Watcher;
import org.jspecify.annotations.Nullable;

/** The life of a {@link Machine}: starts it at its first use, and lets one run go on at a time. */
final class Driver {
  private final Launch launch;
  private final Audience audience;
  private final long burst;
  private final @Nullable Watcher watcher;
  private @Nullable Supervisor supervisor;
  private @Nullable Feeder feeder;

  private Summary.Stop lastStop = Summary.Stop.STEPS;

  private boolean busy;
  private boolean pausable;
  private boolean closed;
  private volatile boolean paused;
  private volatile boolean stopped;

  /** Work that takes steps. */
  private interface Work<T, E extends Exception> {
    T perform() throws E;
  }

  Driver(Launch launch, Audience audience, long burst) {
    this.launch = launch;
    this.audience = audience;
    this.burst = burst;
    watcher = launch.options().watcher();
  }

  <T> T read(Function<Run, T> reading) {
    return supervisor().read(reading);
  }

  Summary summary() {
    return read(run -> run.summary(lastStop));
  }

  Summary run(long steps, double until) {
    checkLimits(steps, until);
    return pausably(() -> advance(steps, until, audience.onReaction()));
  }

  Summary follow(FeedReader feed, long steps, double until) throws IOException {
    checkLimits(steps, until);
    return pausably(() -> feeder().follow(feed.cursor(), steps, until));
  }

  List<Long> apply(Update update) throws RefusedUpdateException {
    return exclusively(() -> feeder().apply(update));
  }

  Optional<Reaction> step() {
    Consumer<Reaction> listener = audience.onReaction();
    List<Reaction> fired = new ArrayList<>();
    Consumer<Reaction> keep = fired::add;
    note(
        exclusively(
            () -> {
              advance(0, Double.POSITIVE_INFINITY, listener);
              return advance(
                  1, Double.POSITIVE_INFINITY, listener == null ? keep : keep.andThen(listener));
            }));
    return fired.stream().findFirst();
  }

  void stopListening() {
    audience.stopListening();
  }

  void pause() {
    paused = true;
  }

  void stop() {
    stopped = true;
  }

  void close() {
    closed = true;
    if (supervisor != null) {
      supervisor.close();
      supervisor = null;
    }
  }

  private Summary.Stop advance(long steps, double until, @Nullable Consumer<Reaction> listener) {
    return supervisor().run(steps, until, listener, audience.onProgress());
  }

  private <E extends Exception> Summary pausably(Work<Summary.Stop, E> run) throws E {
    note(
        this.<Summary.Stop, E>exclusively(
            () -> {
              pausable = true;
              try {
                return run.perform();
              } finally {
                pausable = false;
                paused = false;
              }
            }));
    return summary();
  }

  private <T, E extends Exception> T exclusively(Work<T, E> work) throws E {
    if (busy) {
      throw new IllegalStateException("a listener cannot run the machine that it listens to");
    }
    busy = true;
    try {
      return work.perform();
    } catch (MachineException failure) {
      if (watcher != null) {
        watcher.setInTouch(false);
      }
      throw failure;
    } finally {
      busy = false;
    }
  }

  private void note(Summary.Stop stop) {
    if (stopped && stop == Summary.Stop.INTERRUPTED) {
      lastStop = stop;
    } else if (isObjectedTo() && stop != Summary.Stop.DEADLOCK) {
      lastStop = Summary.Stop.VIOLATION;
    } else {
      lastStop = stop == Summary.Stop.INTERRUPTED ? Summary.Stop.PAUSED : stop;
    }
  }

  private boolean isObjectedTo() {
    return watcher != null && watcher.objects();
  }

  private Feeder feeder() {
    if (!launch.options().fed()) {
      throw new IllegalStateException("only a machine that was built as fed takes updates");
    }
    Supervisor current = supervisor();
    if (feeder == null) {
      feeder = new Feeder(launch.cast().setup().model(), current, burst, audience);
    }
    return feeder;
  }

  private Supervisor supervisor() {
    if (closed) {
      throw new IllegalStateException("the machine is closed");
    }
    if (supervisor == null) {
      supervisor = launch.start(() -> stopped || (pausable && (paused || isObjectedTo())));
    }
    return supervisor;
  }

  private static void checkLimits(long steps, double until) {
    if (steps < 0 || !(until >= 0)) {
      throw new IllegalArgumentException(
          "a run cannot be %d steps long, or end at time %s".formatted(steps, until));
    }
  }
}
