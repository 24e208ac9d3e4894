package org.dbam.reaction.internal.run;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.dbam.embedding.internal.watch.Match;
import org.dbam.embedding.internal.watch.Sentry;
import org.dbam.reaction.Summary.Stop;
import org.dbam.reaction.internal.member.Order;
import org.dbam.reaction.internal.member.Program;
import org.dbam.reaction.internal.watch.LoneSentry;
import org.dbam.reaction.internal.watch.Narrator;
import org.dbam.reaction.internal.watch.Watcher;
import org.jspecify.annotations.Nullable;

/** Shows a watcher each settled state of one deployment, in the order of the trace. */
final class Surveillance {
  private final Watcher watcher;
  private final Deployment deployment;
  private final Conductor conductor;
  private final Program program;
  private final boolean lockstep;
  private final boolean fed;
  private final DoubleSupplier time;
  private final Narrator narrator;
  private final Consumer<List<Match>> tell = this::tell;
  private @Nullable Picket picket;
  private long steps;

  /** Gets ready to watch, given a way to ask the time of the run. */
  Surveillance(
      Watcher watcher,
      Deployment deployment,
      Conductor conductor,
      Program program,
      boolean lockstep,
      boolean fed,
      DoubleSupplier time) {
    this.watcher = watcher;
    this.deployment = deployment;
    this.conductor = conductor;
    this.program = program;
    this.lockstep = lockstep;
    this.fed = fed;
    this.time = time;
    narrator = new Narrator(watcher, fed);
  }

  /** Starts with the state that the members have, to which so many steps have led. */
  void begin(long stepsSoFar) {
    steps = stepsSoFar;
    picket = post();
    // After a loss the members have the very state that was told last.
    picket.relay(
        watcher.hasBegun()
            ? watcher::retold
            : all -> narrator.state(steps, time.getAsDouble(), all));
  }

  /** Tells of the states that a round of reactions has led to, which in lockstep is one. */
  void afterRound() {
    if (lockstep || picket instanceof Picket.Scattered) {
      afterStep();
    }
  }

  void afterStep() {
    Objects.requireNonNull(picket).relay(tell);
  }

  /** Tells what the end of a run shows about its last state. */
  void afterRun(Stop stop, double until) {
    if (!lockstep) {
      afterRound();
    }
    if (time.getAsDouble() == until) {
      narrator.stoppedAt(until);
    }
    watcher.rested(!fed && (stop == Stop.DEADLOCK || (stop != Stop.VETOED && isDeadlocked())));
  }

  private Picket post() {
    if (!(deployment instanceof Solo solo)) {
      return lockstep
          ? Picket.Joint.post(conductor)
          : Picket.Scattered.post(conductor, Sentry.reach(watcher.motifs(), program.labels()));
    }
    if (!lockstep) {
      solo.soloist()
          .afterEachReaction(
              () -> {
                afterStep();
                return !watcher.objects();
              });
    }
    return new LoneSentry(solo.store(), watcher.motifs())::relay;
  }

  private void tell(List<Match> changes) {
    narrator.state(++steps, time.getAsDouble(), changes);
  }

  /** A run may end for another reason in a state that it could not have left. */
  private boolean isDeadlocked() {
    conductor.order(member -> new Order.Poll());
    int[] guests = IntStream.range(0, program.guests().size()).toArray();
    return !Hunt.findsAny(conductor, program, conductor.stocked(guests));
  }
}
