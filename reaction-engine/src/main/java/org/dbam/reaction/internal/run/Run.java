package org.dbam.reaction.internal.run;

import static java.util.Collections.unmodifiableMap;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;
import org.dbam.core.Model;
import org.dbam.core.Value;
import org.dbam.embedding.internal.Dice;
import org.dbam.partitioning.internal.Ref;
import org.dbam.reaction.Adjacency;
import org.dbam.reaction.Node;
import org.dbam.reaction.Occurrences;
import org.dbam.reaction.Reaction;
import org.dbam.reaction.Summary;
import org.dbam.reaction.internal.commit.Step;
import org.dbam.reaction.internal.epoch.Epoch;
import org.dbam.reaction.internal.epoch.Leaf;
import org.dbam.reaction.internal.epoch.Past;
import org.dbam.reaction.internal.feed.Effect;
import org.dbam.reaction.internal.feed.Request;
import org.dbam.reaction.internal.member.Order;
import org.dbam.reaction.internal.member.Program;
import org.dbam.reaction.internal.member.Reply;
import org.dbam.reaction.internal.member.Reply.Inventory;
import org.dbam.reaction.internal.member.Reply.Tally;
import org.dbam.reaction.internal.member.Setup;
import org.dbam.reaction.internal.member.Soloist;
import org.dbam.reaction.internal.watch.Watcher;
import org.dbam.reaction.internal.watch.Watchlist;
import org.jspecify.annotations.Nullable;

/** One model on one deployment, from loading it to reading the state that it has come to. */
public final class Run {
  private final Conductor conductor;
  private final Program program;
  private final Summary.Scheduling scheduling;
  private final Schedule schedule;
  private final @Nullable Rebalancer rebalancer;
  private final @Nullable Surveillance surveillance;
  private final boolean timed;
  private final boolean fed;
  private final Origin origin;
  private final Past past;
  private final Stopwatch stopwatch = new Stopwatch();
  private boolean begun;
  private boolean recording;

  /** The time that a feed has come to, which is the run's unless the rules have rates. */
  private double fedTime;

  /**
   * What the client alone has to know.
   *
   * @param lockstep whether to take lockstep even if the model does not need it
   * @param fed whether the run takes updates, and has its time from them
   * @param watcher who is told of each state, if anyone is
   */
  public record Options(
      boolean lockstep, boolean rebalance, boolean fed, @Nullable Watcher watcher) {
    /**
     * Returns a setup with all that the members have to know of these options.
     *
     * @param alone whether there is one member, on the client's thread
     */
    public Setup complete(Setup chosen, boolean alone) {
      Setup setup = watcher == null ? chosen : chosen.withMotifs(watcher.motifs());
      // A feed can put a node anywhere, so no family is sure to stay in one place.
      return alone || fed
          ? setup
          : Commons.share(setup, lockstep || !Oversight.isUnobtrusive(setup, this));
    }

    Options with(@Nullable Watcher other) {
      return new Options(lockstep, rebalance, fed, other);
    }

    /** Makes the options of a run without a feed. */
    public Options(boolean lockstep, boolean rebalance) {
      this(lockstep, rebalance, false, null);
    }
  }

  /**
   * Loads a state, and waits until all its atoms have been suggested.
   *
   * @param stopped says, on any thread, whether the run is to end
   */
  Run(Setup setup, Origin origin, Deployment deployment, Options options, BooleanSupplier stopped) {
    this.origin = origin;
    past = origin.past();
    conductor = new Conductor(deployment, stopped);
    program = new Program(setup.model());
    timed = setup.model().kind() == Model.Kind.SBRS;
    fed = options.fed();
    fedTime = past.time();

    // A run that goes on from an epoch must not roll the dice that it began with again.
    long seed = past.steps() == 0 && past.time() == 0 ? setup.seed() : laterSeed(setup.seed());

    rebalancer = options.rebalance() && conductor.members() > 1 ? new Rebalancer(conductor) : null;
    List<Ref> regions = origin.load(conductor, deployment, setup);
    conductor.checkPlugins();
    Order open = new Order.Open(origin.firstFree(), regions, seed, rebalancer != null);
    conductor.order(member -> open);

    scheduling = choose(setup, deployment, options);
    schedule = schedule(setup, deployment, Dice.stream(seed, conductor.members()));
    Watcher watcher = options.watcher();
    surveillance = watcher == null ? null : surveillance(watcher, setup.watchlist(), deployment);
    if (fed) {
      // A lone member indexes its identities at the first look-up, which no update should wait for.
      present(new long[] {origin.firstFree()});
    }
  }

  /** Counts each rule's occurrences. */
  public Occurrences match() {
    conductor.poll();
    long[] counts = OccurrenceCounter.counts(conductor, program, begun ? null : origin.state());
    return new Occurrences(
        unmodifiableMap(Census.byName(program, List.of(counts))), conductor.tally().suggests());
  }

  /** Returns the steps since the start of the whole run. */
  public long steps() {
    return past.steps() + schedule.steps();
  }

  /** Returns the model time: that of the rates, or else of the feed, or else the steps. */
  public double time() {
    if (timed) {
      return schedule.time();
    }
    return fed ? fedTime : (double) steps();
  }

  boolean hasFault() {
    return conductor.fault() != null;
  }

  /**
   * Takes so many more steps if it can, up to a time. The callbacks come while the network is
   * quiet.
   */
  Summary.Stop run(
      long steps, double until, @Nullable Consumer<Reaction> listener, LongConsumer onQuiet) {
    Consumer<Step> tell = listen(listener);
    long allowed = Math.min(steps, stepsUntil(until));
    Summary.Stop stop =
        stopwatch.time(() -> schedule.run(allowed, until, () -> afterReactions(tell, onQuiet)));
    conductor.takeSteps().forEach(tell);
    conductor.checkPlugins();
    if (surveillance != null) {
      surveillance.afterRun(stop, until);
    }
    return stop == Summary.Stop.STEPS && allowed < steps ? Summary.Stop.TIME : stop;
  }

  /**
   * Takes the step that every update is: applies it and settles the result, or refuses it and
   * changes nothing. No reaction may be due before its time.
   *
   * @param onApplied hears of it before the listener hears of the instantaneous reactions
   */
  Effect update(
      Request request,
      Consumer<Effect.Applied> onApplied,
      @Nullable Consumer<Reaction> listener,
      LongConsumer onQuiet) {
    Consumer<Step> tell = listen(listener);
    Effect effect = stopwatch.time(() -> applyAndSettle(request));
    if (effect instanceof Effect.Applied applied) {
      onApplied.accept(applied);
      if (surveillance != null) {
        surveillance.afterUpdate();
      }
      if (request.edits().isEmpty()) {
        // The schedule keeps what it knows across a heartbeat, so no node may change members.
        onQuiet.accept(steps());
      } else {
        whenQuiet(tell, onQuiet);
      }
      conductor.checkPlugins();
    }
    return effect;
  }

  /** Lets the time of a fed run pass up to a point, before which no reaction is due. */
  void idleUntil(double time) {
    fedTime = Math.max(fedTime, time);
    schedule.idleUntil(time);
  }

  /** Returns those of some identities that are in the state. */
  public LongSet present(long[] identities) {
    LongSet present = new LongOpenHashSet();
    Courier.locate(conductor, identities).forEach(ref -> present.add(ref.identity()));
    return present;
  }

  /**
   * Has the members store the pages that have changed, and returns an epoch with just those.
   *
   * @param taker if there is one, it gets every page, changed or not
   */
  Epoch save(int epoch, @Nullable BiConsumer<Leaf, byte[]> taker) {
    List<Leaf> leaves = new ArrayList<>();
    List<Reply.Saved> replies;
    boolean first = true;
    do {
      Order order = new Order.Save(epoch, first && taker != null, taker != null);
      first = false;
      replies = conductor.ask(order, Reply.Saved.class);
      for (Reply.Saved reply : replies) {
        leaves.addAll(reply.leaves());
        for (int page = 0; taker != null && page < reply.pages().size(); page++) {
          taker.accept(reply.leaves().get(page), reply.pages().get(page));
        }
      }
    } while (replies.stream().anyMatch(Reply.Saved::more));
    long firstFree = replies.stream().mapToLong(Reply.Saved::firstFree).max().orElseThrow();
    Past now = pastSoFar(replies.stream().map(Reply.Saved::firings).toList());
    return new Epoch(conductor.members(), firstFree, now, leaves);
  }

  public Bigraph state() {
    return Gathering.state(conductor, program.model().initial());
  }

  /** Gathers every node, in the order of their identities. */
  public List<Node> nodes() {
    return Gathering.nodes(conductor);
  }

  /** Gathers the members' ties and messages. */
  public List<Adjacency> overlay() {
    return Gathering.overlay(conductor);
  }

  /** Gathers what each agent remembers, in the order of their identities. */
  public Map<Long, Map<String, Value>> memories() {
    return Gathering.memories(conductor);
  }

  /** Sums up the run, given why it last stopped. */
  public Summary summary(Summary.Stop stop) {
    List<Inventory> inventories = conductor.ask(new Order.TakeInventory(), Inventory.class);
    Map<Control, Long> controls = Census.controls(program, inventories);
    Past now = pastSoFar(inventories.stream().map(Inventory::firings).toList());
    List<Summary.Load> loads =
        IntStream.range(0, inventories.size())
            .mapToObj(
                m ->
                    new Summary.Load(
                        Arrays.stream(inventories.get(m).nodes()).sum(), now.reactions()[m]))
            .toList();
    Tally tally = now.tally();
    return new Summary(
        now.steps(),
        now.allFirings() - now.steps(),
        tally.vetoes(),
        now.time(),
        stop,
        stop == Summary.Stop.VETOED && conductor.gaveUp(),
        scheduling,
        now.nanos() / 1e9,
        unmodifiableMap(now.firings()),
        unmodifiableMap(controls),
        Census.predicates(conductor, program, controls),
        inventories.stream().mapToLong(Inventory::processes).sum(),
        loads,
        new Summary.Traffic(
            tally.distributed(),
            tally.aborts(),
            tally.suggests(),
            tally.retracts(),
            now.migrations(),
            now.recoveries()));
  }

  /** Has the members record for a listener, and returns what tells it of a step. */
  private Consumer<Step> listen(@Nullable Consumer<Reaction> listener) {
    Consumer<Step> tell =
        step -> {
          if (listener != null) {
            listener.accept(program.reaction(step, timed || fed ? time() : Double.NaN));
          }
        };
    if (recording != (listener != null)) {
      recording = listener != null;
      conductor.order(member -> new Order.Trace(recording));
    }
    if (!begun) {
      begun = true;
      origin.unheard().forEach(tell);
      if (surveillance != null) {
        surveillance.begin(steps());
      }
    }
    return tell;
  }

  /**
   * Returns how many steps there can be up to a time, which with rates is the schedule's to say.
   */
  private long stepsUntil(double until) {
    if (timed || fed) {
      return timed || time() <= until ? Long.MAX_VALUE : 0;
    }
    return Math.max(0, (long) until - steps());
  }

  private Effect applyAndSettle(Request request) {
    if (request.edits().isEmpty()) {
      idleUntil(request.time());
      return Effect.Applied.NOTHING;
    }
    Effect effect = Courier.deliver(conductor, request);
    if (effect instanceof Effect.Applied) {
      idleUntil(request.time());
      schedule.restart();
      if (rebalancer != null) {
        rebalancer.countUpdate();
      }
    }
    return effect;
  }

  private long laterSeed(long seed) {
    return new Dice(new Dice(seed + past.steps()).nextLong() + Double.doubleToLongBits(past.time()))
        .nextLong();
  }

  private Summary.Scheduling choose(Setup setup, Deployment deployment, Options options) {
    Summary.Scheduling free = Schedule.choose(setup.model(), options.lockstep());
    return free.lockstep() || deployment instanceof Solo
        ? free
        : Oversight.objection(setup, options, conductor, program)
            .map(reason -> new Summary.Scheduling(true, reason))
            .orElse(free);
  }

  private Schedule schedule(Setup setup, Deployment deployment, Dice dice) {
    if (scheduling.lockstep()) {
      Soloist soloist = deployment.soloist();
      Stage stage =
          soloist == null || setup.policies().vote() || setup.policies().takeTurns()
              ? new Stage.Conducted(conductor, program)
              : new Stage.Direct(conductor, soloist);
      return new LockstepSchedule(
          conductor, stage, program, dice, setup, timed ? past.time() : 0, fed);
    }
    return setup.policies().takeTurns() && !setup.model().classes().isEmpty()
        ? new TurnSchedule(conductor, new TurnTaking(conductor, program, 0, dice, setup.tuning()))
        : new ConcurrentSchedule(conductor, program, dice, setup.tuning());
  }

  private Surveillance surveillance(Watcher watcher, Watchlist watchlist, Deployment deployment) {
    if (!watchlist.motifs().equals(watcher.motifs())) {
      throw new IllegalArgumentException("the members follow other patterns than are watched");
    }
    return new Surveillance(
        watcher,
        goOn -> Picket.post(deployment, conductor, watchlist, scheduling.lockstep(), goOn),
        fed,
        this::time,
        this::isDeadlocked);
  }

  private boolean isDeadlocked() {
    conductor.poll();
    int[] guests = IntStream.range(0, program.guests().size()).toArray();
    return !Hunt.findsAny(conductor, program, conductor.stocked(guests));
  }

  private void afterReactions(Consumer<Step> tell, LongConsumer onQuiet) {
    if (surveillance != null) {
      surveillance.afterRound();
    }
    whenQuiet(tell, onQuiet);
  }

  private void whenQuiet(Consumer<Step> tell, LongConsumer onQuiet) {
    conductor.takeSteps().forEach(tell);
    if (rebalancer != null) {
      rebalancer.consider();
    }
    onQuiet.accept(steps());
  }

  /** Adds this deployment's work to the past, given each member's firings of each guest. */
  private Past pastSoFar(List<long[]> firings) {
    Map<String, Long> rules = Census.byName(program, firings);
    past.firings().forEach((rule, earlier) -> rules.merge(rule, earlier, Long::sum));
    long[] reactions = firings.stream().mapToLong(own -> Arrays.stream(own).sum()).toArray();
    for (int former = 0; former < past.reactions().length; former++) {
      reactions[former % reactions.length] += past.reactions()[former];
    }
    return new Past(
        steps(),
        time(),
        past.nanos() + stopwatch.nanos(),
        rules,
        reactions,
        past.tally().plus(conductor.tally()),
        past.migrations() + (rebalancer == null ? 0 : rebalancer.migrations()),
        past.recoveries());
  }
}
