package org.dbam.reaction.internal.run;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.dbam.embedding.internal.watch.Match;
import org.dbam.embedding.internal.watch.Sentry;
import org.dbam.reaction.Summary.Stop;
import org.dbam.reaction.internal.member.Order;
import org.dbam.reaction.internal.member.Program;
import org.dbam.reaction.internal.watch.Narrator;
import org.dbam.reaction.internal.watch.Watcher;

/**
 * Shows a watcher each settled state of one deployment. In lockstep the matches are swept after
 * each step. Otherwise each member sweeps its own part after each reaction, which {@link Oversight}
 * allows only where that gives the states of the trace.
 */
final class Surveillance {
  private final Watcher watcher;
  private final Narrator narrator;
  private final Deployment deployment;
  private final Conductor conductor;
  private final Program program;
  private final boolean lockstep;
  private final boolean fed;
  private final DoubleSupplier time;
  private final Consumer<List<Match>> tell = this::tell;
  private final Picket picket;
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
    this.conductor = conductor;
    this.program = program;
    this.lockstep = lockstep;
    this.fed = fed;
    this.deployment = deployment;
    this.time = time;
    narrator = new Narrator(watcher, fed);
    picket =
        deployment instanceof Solo solo
            ? new Picket.Lone(solo, watcher.motifs())
            : new Picket.Conducted(conductor);
  }

  /** Starts with the state that the members have, to which so many steps have led. */
  void begin(long stepsSoFar) {
    steps = stepsSoFar;
    // After a loss the members have the very state that was told last.
    picket.mount(
        watcher.hasBegun() ? known -> {} : all -> narrator.state(steps, time.getAsDouble(), all));
    if (!lockstep && deployment instanceof Solo solo) {
      solo.soloist().afterEachReaction(this::lookAndGoOn);
    } else if (!lockstep) {
      Order follow = new Order.Follow(Sentry.reach(watcher.motifs(), program.labels()));
      conductor.order(member -> follow);
    }
  }

  /** Tells of the states that reactions have led to, which in lockstep is just one. */
  void afterReactions() {
    if (lockstep) {
      picket.sweep(tell);
    } else {
      conductor.sightings().takeStamped(tell);
    }
  }

  void afterUpdate() {
    picket.sweep(tell);
  }

  /** Tells what the end of a run shows about its last state. */
  void afterRun(Stop stop) {
    conductor.sightings().takeStamped(tell);
    if (stop == Stop.TIME && !fed) {
      narrator.stoppedAt(time.getAsDouble());
    }
    watcher.rested(!fed && (stop == Stop.DEADLOCK || (stop != Stop.VETOED && isDeadlocked())));
  }

  private boolean lookAndGoOn() {
    picket.sweep(tell);
    return !watcher.objects();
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
