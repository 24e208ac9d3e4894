package org.dbam.reaction.internal.run;

import static org.dbam.core.internal.store.Store.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dbam.core.Model;
import org.dbam.embedding.internal.Dice;
import org.dbam.reaction.DefectiveModelException;
import org.dbam.reaction.Summary.Stop;
import org.dbam.reaction.internal.exact.SettlingGuard;
import org.dbam.reaction.internal.member.Program;
import org.dbam.reaction.internal.member.Setup;
import org.jspecify.annotations.Nullable;

/**
 * Fires one reaction at a time, each drawn from the totals of all members once every suggestion and
 * retraction of the last has arrived. So a run has the same distribution on any number of members.
 *
 * <p>A step is a reaction of the first enabled ordinary class, and then the settling of its result.
 * Where a model has actions, one of the enabled ones is chosen uniformly. An {@code sbrs} runs by
 * Gillespie's method, in which null events take time too, but only in the class that fires.
 */
final class LockstepSchedule implements Schedule {
  private final Conductor conductor;
  private final Stage stage;
  private final Program program;
  private final Dice dice;

  private final boolean timed;
  private final boolean fed;

  /** For each class: one, or one for each action, or if it is instantaneous, one for each guest. */
  private final Contest[][] contests;

  /** For each class, if processes take turns. */
  private final List<TurnTaking> turns;

  private long steps;
  private double time;

  /** The next try, if an earlier run stopped because it would have come too late. */
  private @Nullable Pending pending;

  private record Pending(Contest contest, double time) {}

  LockstepSchedule(
      Conductor conductor,
      Stage stage,
      Program program,
      Dice dice,
      Setup setup,
      double time,
      boolean fed) {
    this.time = time;
    this.fed = fed;
    this.conductor = conductor;
    this.program = program;
    this.dice = dice;
    this.stage = stage;
    turns =
        IntStream.range(0, setup.policies().takeTurns() ? program.model().classes().size() : 0)
            .mapToObj(
                priority -> new TurnTaking(conductor, program, priority, dice, setup.tuning()))
            .toList();
    timed = program.model().kind() == Model.Kind.SBRS;
    Gates gates = new Gates(stage, program);
    int patience = setup.tuning().searchPatience();
    contests = new Contest[program.model().classes().size()][];
    Arrays.setAll(
        contests,
        priority ->
            groupsOf(priority)
                .map(
                    guests -> new Contest(conductor, stage, program, gates, dice, guests, patience))
                .toArray(Contest[]::new));
  }

  @Override
  public long steps() {
    return steps;
  }

  @Override
  public double time() {
    return timed ? time : (double) steps;
  }

  @Override
  public Stop run(long more, double until, Runnable whenQuiet) {
    for (long done = 0; done < more; done++) {
      Result result = step(timed ? until : Double.POSITIVE_INFINITY);
      if (result != Result.FIRED) {
        time = result == Result.TOO_LATE ? Math.max(time, until) : time;
        return result.stop();
      }

      steps++;
      settle();
      whenQuiet.run();
    }
    return Stop.STEPS;
  }

  /** Waiting times have no memory, so the next try is drawn afresh from the update's time. */
  @Override
  public void restart() {
    pending = null;
    turns.forEach(TurnTaking::restart);
    settle();
  }

  @Override
  public void idleUntil(double until) {
    time = Math.max(time, until);
  }

  private Result step(double until) {
    Pending resumed = pending;
    pending = null;
    Result result =
        resumed == null ? Result.DISABLED : race(resumed.contest(), resumed.time(), until, false);
    for (int priority = 0; result == Result.DISABLED && priority < contests.length; priority++) {
      if (!program.isInstantaneous(priority)) {
        result = turns.isEmpty() ? stepIn(priority, until) : turns.get(priority).fire(1);
      }
    }
    return result;
  }

  private Result stepIn(int priority, double until) {
    Contest[] actions = contests[priority];
    if (actions.length != 1) {
      return stepInAny(actions, until);
    }
    if (!stage.hasStock(actions[0].guests())) {
      return Result.DISABLED;
    }
    actions[0].begin();
    return hold(actions[0], until, false);
  }

  /**
   * The first enabled action in a random order is any enabled one with equal probability. After a
   * veto the action is chosen again.
   */
  private Result stepInAny(Contest[] actions, double until) {
    List<Contest> left = new ArrayList<>();
    for (Contest action : actions) {
      if (stage.hasStock(action.guests())) {
        if (isWeightless(action.guests())) {
          refuseWeightless(action.guests());
        }
        left.add(action);
      }
    }
    List<Contest> begun = new ArrayList<>();
    Result whenNoneFires = Result.DISABLED;
    while (!left.isEmpty()) {
      boolean last = left.size() == 1;
      int pick = last ? 0 : dice.index(left.size());
      Contest contest = left.get(pick);
      if (!begun.contains(contest)) {
        begun.add(contest);
        contest.begin();
      }
      Result result = hold(contest, until, !last);
      if (result != Result.VETOED && result != Result.DISABLED) {
        return result;
      }
      if (result == Result.DISABLED || last || contest.rate() == 0) {
        whenNoneFires = result == Result.VETOED ? result : whenNoneFires;
        left.remove(pick);
      }
    }
    return whenNoneFires;
  }

  private Result hold(Contest contest, double until, boolean giveWay) {
    Result result = race(contest, after(time, contest), until, giveWay);
    if (result == Result.DISABLED && contest.mayBeWeightless()) {
      refuseWeightless(contest.guests());
    }
    return result;
  }

  /** Makes tries until one fires or none can, or if it is to give way, until one is vetoed. */
  private Result race(Contest contest, double first, double until, boolean giveWay) {
    long refusals = contest.refusals();
    for (double at = first; contest.rate() > 0; at = after(at, contest)) {
      if (conductor.isStopped()) {
        return Result.INTERRUPTED;
      }
      // Only a class that is enabled holds back those below it, or keeps a deadlock away. Any other
      // goes on with its null events, as it would in a run with no end, so a pause changes nothing.
      if (at > until && (decidesNothing(contest) || contest.isOpen())) {
        if (!decidesNothing(contest) && contest.isAllVetoed()) {
          return Result.VETOED;
        }
        pending = new Pending(contest, at);
        return Result.TOO_LATE;
      }
      if (contest.attempt()) {
        time = at;
        return Result.FIRED;
      }
      if (giveWay && contest.refusals() > refusals) {
        break;
      }
    }
    if (conductor.fault() != null) {
      return Result.INTERRUPTED;
    }
    return contest.refusals() > 0 ? Result.VETOED : Result.DISABLED;
  }

  /**
   * Says whether it makes no difference if a contest is enabled, which would take a search before
   * each update. A fed run has no deadlock, and the lowest ordinary class holds back no other.
   */
  private boolean decidesNothing(Contest contest) {
    int lowest = contests.length - 1;
    while (program.isInstantaneous(lowest)) {
      lowest--;
    }
    return fed && Arrays.asList(contests[lowest]).contains(contest);
  }

  private double after(double start, Contest contest) {
    return timed ? start - Math.log(1 - dice.below(1)) / contest.rate() : start;
  }

  /** A stop waits for the end of this, since a state that has not settled is not the model's. */
  private void settle() {
    SettlingGuard guard = null;
    int priority = 0;
    while (priority <= program.lastInstantaneous()) {
      if (!program.isInstantaneous(priority)) {
        priority = holdsBack(priority) ? contests.length : priority + 1;
        continue;
      }
      int next = priority + 1;
      for (int guest = fireFirst(priority); guest != NONE; guest = fireFirst(priority)) {
        guard = guard == null ? new SettlingGuard(stage.nodes()) : guard;
        guard.step(program.guests().get(guest).name(), stage.lastFired(), stage.nodes());
        next = 0;
      }
      priority = next;
    }
  }

  /**
   * Says whether the settling ends at an ordinary class, which need not be searched if it would
   * anyway.
   */
  private boolean holdsBack(int ordinary) {
    for (int later = ordinary + 1; later <= program.lastInstantaneous(); later++) {
      if (program.isInstantaneous(later) && stage.hasStock(program.guestsOf(later))) {
        return isEnabled(program.guestsOf(ordinary));
      }
    }
    return true;
  }

  /** Fires the first guest of an instantaneous class that has a match, and returns it, or NONE. */
  private int fireFirst(int priority) {
    for (Contest contest : contests[priority]) {
      if (!stage.hasStock(contest.guests())) {
        continue;
      }
      contest.begin();
      while (contest.rate() > 0) {
        if (contest.attempt()) {
          return contest.guests()[0];
        }
        if (conductor.fault() != null) {
          return NONE;
        }
      }
    }
    return NONE;
  }

  /** Says whether no guest that has a candidate has any weight. */
  private boolean isWeightless(int[] guests) {
    for (int guest : guests) {
      if ((program.isUnbounded(guest) || program.judges().get(guest).worth() > 0)
          && stage.candidates(guest) > 0) {
        return false;
      }
    }
    return true;
  }

  private void refuseWeightless(int[] guests) {
    Model.Kind kind = program.model().kind();
    if (kind != Model.Kind.BRS && kind != Model.Kind.SBRS && isEnabled(guests)) {
      List<String> names =
          Arrays.stream(guests)
              .filter(guest -> isEnabled(new int[] {guest}))
              .mapToObj(guest -> program.guests().get(guest).name())
              .distinct()
              .toList();
      String within =
          program.model().actions().stream()
              .filter(action -> action.rules().contains(names.get(0)))
              .map(action -> " in the action " + action.name())
              .findFirst()
              .orElse("");
      throw new DefectiveModelException(
          "after %d steps the weights of all that can fire%s add up to 0: %s"
              .formatted(steps, within, String.join(", ", names)));
    }
  }

  private boolean isEnabled(int[] guests) {
    return Hunt.findsAny(conductor, program, stage.stocked(guests));
  }

  private Stream<int[]> groupsOf(int priority) {
    int[] guests = program.guestsOf(priority);
    if (program.isInstantaneous(priority)) {
      return Arrays.stream(guests).mapToObj(guest -> new int[] {guest});
    }
    if (!program.model().kind().hasActions()) {
      return Stream.of(guests);
    }
    return program.model().actions().stream()
        .map(
            action ->
                Arrays.stream(guests)
                    .filter(guest -> action.rules().contains(program.guests().get(guest).name()))
                    .toArray())
        .filter(group -> group.length > 0);
  }
}
