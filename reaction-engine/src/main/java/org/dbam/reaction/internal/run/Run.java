package org.dbam.reaction.internal.run;

import static java.util.Collections.unmodifiableMap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;
import org.dbam.core.Model;
import org.dbam.core.Value;
import org.dbam.embedding.internal.Dice;
import org.dbam.embedding.internal.guest.Guest;
import org.dbam.embedding.internal.seek.Quest.Aim;
import org.dbam.partitioning.internal.Assembler;
import org.dbam.partitioning.internal.Change;
import org.dbam.partitioning.internal.Loader;
import org.dbam.partitioning.internal.NodeImage;
import org.dbam.reaction.Node;
import org.dbam.reaction.Occurrences;
import org.dbam.reaction.Reaction;
import org.dbam.reaction.Summary;
import org.dbam.reaction.internal.agent.Nodes;
import org.dbam.reaction.internal.commit.Step;
import org.dbam.reaction.internal.exact.Beginning;
import org.dbam.reaction.internal.member.Order;
import org.dbam.reaction.internal.member.Program;
import org.dbam.reaction.internal.member.Reply;
import org.dbam.reaction.internal.member.Reply.Inventory;
import org.dbam.reaction.internal.member.Reply.Tally;
import org.dbam.reaction.internal.member.Setup;
import org.dbam.reaction.internal.plugin.Fault;
import org.jspecify.annotations.Nullable;

/** One model on one deployment, from loading it to reading the state that it has come to. */
public final class Run {
  /** How many nodes go in one message, when the state is loaded or gathered. */
  private static final int STRETCH = 1 << 13;

  /** Up to here, the rounding in the members' shares of a sum stays well below a half. */
  private static final double MOST_COUNTABLE = 1e14;

  private final Conductor conductor;
  private final Program program;
  private final Summary.Scheduling scheduling;
  private final Schedule schedule;
  private final @Nullable Rebalancer rebalancer;
  private final boolean timed;
  private final Beginning beginning;
  private boolean begun;
  private boolean recording;
  private long nanos;

  /**
   * What the client alone has to know.
   *
   * @param lockstep whether to take lockstep even if the model does not need it
   */
  public record Options(boolean lockstep, boolean rebalance) {}

  /**
   * Loads a state, and waits until all its atoms have been suggested.
   *
   * @param stopped says, on any thread, whether the run is to end
   */
  public Run(
      Setup setup,
      Beginning beginning,
      Deployment deployment,
      Options options,
      BooleanSupplier stopped) {
    this.beginning = beginning;
    conductor = new Conductor(deployment, stopped);
    program = new Program(setup.model());
    timed = setup.model().kind() == Model.Kind.SBRS;
    scheduling = Schedule.choose(setup.model(), options.lockstep());
    schedule = schedule(setup);
    rebalancer = options.rebalance() && conductor.members() > 1 ? new Rebalancer(conductor) : null;

    Loader loader =
        new Loader(
            beginning.state(), beginning.identities(), setup.strategy(), conductor.members());
    for (var dealt = loader.deal(STRETCH); dealt != null; dealt = loader.deal(STRETCH)) {
      List<List<Change>> changes = dealt;
      conductor.order(member -> new Order.Load(changes.get(member)));
    }
    Order open =
        new Order.Open(beginning.identities().firstFree(), loader.regions(), rebalancer != null);
    conductor.order(member -> open);
  }

  /**
   * Counts each rule's occurrences, from the sums where those are exact, and otherwise by search.
   */
  public Occurrences match() {
    long[] counts = countsFromSums();
    int[] guests =
        conductor.stocked(
            IntStream.range(0, counts.length).filter(guest -> counts[guest] == 0).toArray());
    Hunt hunt = Hunt.begin(conductor, program, Hunt.Lane.EXISTENCE, guests, Aim.COUNT);
    while (!hunt.advance(Hunt.FULL_WAVE)) {
      if (conductor.isStopped()) {
        checkPlugins();
        throw new CancellationException("the machine was stopped while it counted occurrences");
      }
    }
    for (int quest = 0; quest < guests.length; quest++) {
      counts[guests[quest]] = Math.round(hunt.total(quest));
    }
    return new Occurrences(unmodifiableMap(byName(List.of(counts))), conductor.tally().suggests());
  }

  /**
   * Takes so many more steps if it can, up to a time. The callbacks come while the network is
   * quiet.
   */
  public Summary.Stop run(
      long steps, double until, @Nullable Consumer<Reaction> listener, LongConsumer onProgress) {
    Consumer<Step> tell =
        step -> {
          if (listener != null) {
            listener.accept(reaction(step));
          }
        };
    if (recording != (listener != null)) {
      recording = listener != null;
      conductor.order(member -> new Order.Trace(recording));
    }
    if (!begun) {
      begun = true;
      beginning.steps().forEach(tell);
    }
    long allowed = timed ? steps : Math.min(steps, Math.max(0, (long) until - schedule.steps()));
    long start = System.nanoTime();
    Summary.Stop stop =
        schedule.run(
            allowed,
            until,
            () -> {
              conductor.takeSteps().forEach(tell);
              onProgress.accept(schedule.steps());
              if (rebalancer != null) {
                rebalancer.consider();
              }
            });
    nanos += System.nanoTime() - start;
    conductor.takeSteps().forEach(tell);
    checkPlugins();
    return stop == Summary.Stop.STEPS && allowed < steps ? Summary.Stop.TIME : stop;
  }

  public Bigraph state() {
    return new Assembler(program.model().initial(), images()).state();
  }

  /** Gathers every node, in the order of their identities. */
  public List<Node> nodes() {
    return images().stream()
        .map(Nodes::of)
        .sorted(Comparator.comparingLong(Node::identity))
        .toList();
  }

  /** Gathers what each agent remembers, in the order of their identities. */
  public Map<Long, Map<String, Value>> memories() {
    Map<Long, Map<String, Value>> memories = new TreeMap<>();
    for (Reply.Memories reply : conductor.ask(new Order.Recall(), Reply.Memories.class)) {
      reply.memos().forEach(memo -> memories.put(memo.agent(), unmodifiableMap(memo.toMap())));
    }
    return unmodifiableMap(memories);
  }

  private Schedule schedule(Setup setup) {
    Dice dice = Dice.stream(setup.seed(), conductor.members());
    if (scheduling.lockstep()) {
      return new LockstepSchedule(conductor, program, dice, setup);
    }
    return setup.policies().takeTurns() && !setup.model().classes().isEmpty()
        ? new TurnSchedule(conductor, new TurnTaking(conductor, program, 0, dice, setup.tuning()))
        : new ConcurrentSchedule(conductor, program, dice, setup.tuning());
  }

  private void checkPlugins() {
    Fault fault = conductor.fault();
    if (fault != null) {
      throw fault.toException();
    }
  }

  private List<NodeImage> images() {
    List<NodeImage> nodes = new ArrayList<>();
    boolean more = true;
    for (int from = 0; more; from += STRETCH) {
      List<Reply.Nodes> replies =
          conductor.ask(new Order.Dump(from, from + STRETCH), Reply.Nodes.class);
      replies.forEach(reply -> nodes.addAll(reply.images()));
      more = replies.stream().anyMatch(Reply.Nodes::more);
    }
    return nodes;
  }

  /**
   * Returns each guest's occurrences in the state that was loaded, or 0 where only a search can
   * tell.
   */
  private long[] countsFromSums() {
    long[] counts = new long[program.guests().size()];
    if (begun) {
      return counts;
    }
    List<Reply.Sizes> sizes = conductor.ask(new Order.Measure(), Reply.Sizes.class);
    for (Guest guest : program.guests()) {
      double candidates = conductor.candidates(guest.index());
      if (candidates > 0 && sizes.stream().allMatch(size -> size.tight()[guest.index()])) {
        double count =
            candidates
                * Shortcut.occurrencesPerCandidate(guest, beginning.state(), program.labels());
        if (count > MOST_COUNTABLE) {
          throw new UnsupportedOperationException(
              String.format(
                  Locale.ROOT,
                  "%s occurs about %.3g times, which is too many to count exactly",
                  guest.name(),
                  count));
        }
        counts[guest.index()] = Math.round(count);
      }
    }
    return counts;
  }

  private Reaction reaction(Step step) {
    return new Reaction(
        program.rule(step.instance(), step.arguments()),
        Arrays.stream(step.nodes()).boxed().toList(),
        Arrays.stream(step.links()).boxed().toList(),
        Arrays.stream(step.created()).boxed().toList(),
        timed ? schedule.time() : Double.NaN);
  }

  /** Sums up the run, given why it last stopped. */
  public Summary summary(Summary.Stop stop) {
    List<Inventory> inventories = conductor.ask(new Order.TakeInventory(), Inventory.class);
    Map<Control, Long> controls = Census.controls(program, inventories);
    List<Summary.Load> loads =
        inventories.stream()
            .map(
                i ->
                    new Summary.Load(
                        Arrays.stream(i.nodes()).sum(), Arrays.stream(i.firings()).sum()))
            .toList();
    Tally tally = conductor.tally();
    Map<String, Long> firings = byName(inventories.stream().map(Inventory::firings).toList());
    beginning
        .steps()
        .forEach(step -> firings.merge(program.rules().get(step.instance()).name(), 1L, Long::sum));
    return new Summary(
        schedule.steps(),
        beginning.steps().size() + tally.reactions() - schedule.steps(),
        tally.vetoes(),
        schedule.time(),
        stop,
        scheduling,
        nanos / 1e9,
        unmodifiableMap(firings),
        unmodifiableMap(controls),
        Census.predicates(conductor, program, controls),
        inventories.stream().mapToLong(Inventory::processes).sum(),
        loads,
        new Summary.Traffic(
            tally.distributed(),
            tally.aborts(),
            tally.suggests(),
            tally.retracts(),
            rebalancer == null ? 0 : rebalancer.migrations()));
  }

  /** Adds up counts that are given for each guest, under the names of their rules. */
  private Map<String, Long> byName(List<long[]> counts) {
    Map<String, Long> sums = new LinkedHashMap<>();
    for (Guest guest : program.guests()) {
      counts.forEach(count -> sums.merge(guest.name(), count[guest.index()], Long::sum));
    }
    return sums;
  }
}
