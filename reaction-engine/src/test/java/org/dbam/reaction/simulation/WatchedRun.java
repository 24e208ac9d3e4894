package org.dbam.reaction.simulation;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.dbam.core.Model;
import org.dbam.reaction.Edit;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.Plugins;
import org.dbam.reaction.RefusedUpdateException;
import org.dbam.reaction.Summary;
import org.dbam.reaction.Update;
import org.dbam.reaction.Watch;
import org.dbam.reaction.Watches;
import org.dbam.reaction.internal.feed.Feeder;
import org.dbam.reaction.internal.member.Setup;
import org.dbam.reaction.internal.member.Tuning;
import org.dbam.reaction.internal.policy.Policies;
import org.dbam.reaction.internal.run.Audience;
import org.dbam.reaction.internal.run.Cadence;
import org.dbam.reaction.internal.run.Run;
import org.dbam.reaction.internal.run.Site;
import org.dbam.reaction.internal.run.Solo;
import org.dbam.reaction.internal.run.Supervisor;
import org.dbam.reaction.internal.watch.Watcher;

/** A watched machine on a simulated network, for the tests of the modules that can watch one. */
public final class WatchedRun {
  /** A run stops once its state has grown by more nodes than this, to spare the oracle. */
  private static final int MOST_GROWTH = 35;

  /** What is unusual about a machine. */
  public enum Trait {
    LOCKSTEP,
    REBALANCED,
    FED,
    /** Its members can be lost, and it ends an epoch after every round. */
    FRAGILE
  }

  /** How a machine is set up. */
  public record Plan(int members, String partition, ExecutionPolicy policy, List<Trait> traits) {}

  private final Model model;
  private final Watcher watcher;
  private final SplittableRandom random;
  private final Recording recording;
  private final FragileSite fragile;
  private final Supervisor supervisor;
  private final Feeder feeder;

  public WatchedRun(Model model, Watch watch, Plan plan, long seed) {
    this.model = model;
    watcher = Watches.watcherOf(watch);
    random = new SplittableRandom(seed);
    List<Trait> traits = plan.traits();
    Run.Options options =
        new Run.Options(
            traits.contains(Trait.LOCKSTEP),
            traits.contains(Trait.REBALANCED),
            traits.contains(Trait.FED),
            watcher);
    recording = new Recording(model, options.fed());
    Setup chosen =
        new Setup(
            model,
            Plugins.onClassPath().strategy(plan.partition(), model),
            new Policies(model, plan.policy(), Map.of()),
            seed,
            List.of(Tuning.STANDARD, Trial.EXACT, Trial.EAGER).get(random.nextInt(3)));
    Setup setup = options.complete(chosen, plan.members() == 1);
    fragile = traits.contains(Trait.FRAGILE) ? new FragileSite(setup, plan.members()) : null;
    Site sturdy =
        () ->
            plan.members() == 1
                ? new Solo(setup)
                : new SimulatedNetwork(setup, plan.members(), seed, UnaryOperator.identity(), null);
    supervisor =
        new Supervisor(
            setup,
            fragile == null ? sturdy : fragile,
            options,
            new Supervisor.Keeping(new Cadence(Duration.ZERO, () -> 0), null, null),
            this::mustStop);
    Audience audience = new Audience(recording::add, recording::add, steps -> {});
    feeder = new Feeder(model, supervisor, random.nextInt(3), audience);
  }

  /** Returns all that the run has shown. */
  public Recording recording() {
    return recording;
  }

  /** Takes so many more steps, but none after a time. */
  public void run(long steps, double until) {
    if (supervisor.run(steps, until, recording::add, done -> {}) == Summary.Stop.TIME) {
      recording.stopAt(until);
    }
  }

  /** Applies a random update if it fits, often at the time of the last. */
  public void feed() {
    boolean timed = model.kind() == Model.Kind.SBRS;
    double time = later(random.nextInt(3) * (timed ? 0.03 : random.nextInt(8) == 0 ? 0.18 : 0.5));
    List<Edit> edits = new RandomFeed(model, random).edits(this::mirror);
    try {
      feeder.apply(new Update(time, edits));
    } catch (RefusedUpdateException | CancellationException e) {
      // The rules of an sbrs have run on meanwhile, perhaps with no step.
      if (timed && supervisor.read(Run::time) == time) {
        recording.stopAt(time);
      }
    }
  }

  /** Lets time pass in a fed run that has no rates. */
  public void idle(double duration) {
    double time = later(duration);
    supervisor.idleUntil(time);
    recording.stopAt(time);
  }

  /** Kills one end of a message that is soon to come, unless only one member is left. */
  public void ambush() {
    int[] countdown = {random.nextInt(random.nextBoolean() ? 30 : 200)};
    fragile.observer =
        (from, to, message) -> {
          if (countdown[0]-- == 0 && fragile.alive > 1) {
            fragile.kill(to < fragile.network.members().size() ? to : from);
          }
        };
  }

  /** Kills a member now. */
  public void kill() {
    fragile.kill(0);
  }

  /** Kills a member, and with it all that was stored. */
  public void wreck() {
    kill();
    fragile.pages.clear();
  }

  /** Adds a member. */
  public void join() {
    fragile.join();
  }

  /** Calls back at each recovery from a loss, just before the members that are left are loaded. */
  public void onRecovery(Runnable listener) {
    fragile.onRecovery = listener;
  }

  /** Sums up the run so far. */
  public Summary summary() {
    return supervisor.read(run -> run.summary(Summary.Stop.STEPS));
  }

  /** Returns a time in hundredths, as a feed would write it. */
  private double later(double duration) {
    return Math.round(100 * (supervisor.read(Run::time) + duration)) / 100.0;
  }

  private boolean mustStop() {
    return watcher.objects() || recording.size() > model.initial().nodes() + MOST_GROWTH;
  }

  private Mirror mirror() {
    LongStream unused = LongStream.iterate(1L << 40, identity -> identity + 1);
    return new Mirror(model.initial(), recording.nodes(), Map.of(), unused.iterator());
  }
}
