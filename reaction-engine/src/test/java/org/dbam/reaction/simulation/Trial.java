package org.dbam.reaction.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.core.PriorityClass;
import org.dbam.core.Rule;
import org.dbam.core.Value;
import org.dbam.embedding.internal.check.Judge;
import org.dbam.embedding.internal.graph.Forest;
import org.dbam.oracle.BruteForce;
import org.dbam.oracle.BruteForce.Match;
import org.dbam.oracle.Isomorphism;
import org.dbam.partitioning.PartitionStrategy;
import org.dbam.partitioning.internal.NodeImage;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.reaction.AppliedUpdate;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.IllegalReactionException;
import org.dbam.reaction.Plugins;
import org.dbam.reaction.Reaction;
import org.dbam.reaction.Summary;
import org.dbam.reaction.internal.exact.Replayer;
import org.dbam.reaction.internal.feed.Feeder;
import org.dbam.reaction.internal.member.Member;
import org.dbam.reaction.internal.member.Program;
import org.dbam.reaction.internal.member.Setup;
import org.dbam.reaction.internal.member.Tuning;
import org.dbam.reaction.internal.plugin.Casting;
import org.dbam.reaction.internal.policy.Policies;
import org.dbam.reaction.internal.remote.Blueprint;
import org.dbam.reaction.internal.remote.Blueprint.Choices;
import org.dbam.reaction.internal.run.Audience;
import org.dbam.reaction.internal.run.Cadence;
import org.dbam.reaction.internal.run.Commons;
import org.dbam.reaction.internal.run.Run;
import org.dbam.reaction.internal.run.Supervisor;

/** A model on a simulated network, with everything that can be checked against the oracle. */
final class Trial {
  /** No bounds and no burials, so that every multiplicity is exact, and nobody is held back. */
  static final Tuning EXACT = new Tuning(Integer.MAX_VALUE, 2, Integer.MAX_VALUE, 64, 0.9);

  /** Nearly every hub is crowded, and every null event leads to a burial or a search. */
  static final Tuning EAGER = new Tuning(2, 1, 0, 0, 0.9);

  /** The oracle tries every map, which takes too long in a larger state. */
  static final int ORACLE_LIMIT = 45;

  private final Model model;
  private final Setup setup;
  private final SimulatedNetwork network;
  private final FragileSite site;
  private final Supervisor run;
  private final Replayer replayer;
  private final Program program;
  private final Forest forest;
  private final Referee referee;
  private long stepsTaken;
  private int mostNodes = Integer.MAX_VALUE;
  private final List<Reaction> trace = new ArrayList<>();

  Trial(Model model, int members, String partition, Tuning tuning, long seed) {
    this(model, members, partition, tuning, seed, UnaryOperator.identity());
  }

  Trial(
      Model model,
      int members,
      String partition,
      Tuning tuning,
      long seed,
      UnaryOperator<Message> tamper) {
    this(setup(model, partition, Policies.random(model), tuning, seed), members, false, tamper);
  }

  Trial(
      Model model,
      int members,
      String partition,
      ExecutionPolicy policy,
      Tuning tuning,
      long seed) {
    this(
        setup(model, partition, new Policies(model, policy, Map.of()), tuning, seed),
        members,
        false,
        UnaryOperator.identity());
  }

  private Trial(Setup setup, int members, boolean rebalance, UnaryOperator<Message> tamper) {
    this(
        setup,
        new SimulatedNetwork(setup, members, setup.seed(), tamper, null),
        null,
        new Run.Options(false, rebalance));
  }

  private Trial(Setup setup, SimulatedNetwork network, FragileSite site, Run.Options options) {
    this.setup = setup;
    this.network = network;
    this.site = site;
    model = setup.model();
    run =
        new Supervisor(
            setup,
            site == null ? () -> network : site,
            options,
            new Supervisor.Keeping(new Cadence(Duration.ZERO, () -> 0), null, null),
            () ->
                members().stream()
                    .anyMatch(member -> member.part().store().roster().size() > mostNodes));
    replayer = new Replayer(model);
    referee = new Referee(model);
    program = new Program(model);
    forest = program.forest(setup);
    if (site != null || program.lastInstantaneous() >= 0) {
      run.run(0, 0, this::replayAgainstOracle, steps -> {});
    } else {
      run.read(loaded -> loaded);
    }
  }

  /** Makes a trial on members that can be lost, which ends an epoch after every round. */
  static Trial fragile(
      Model model,
      int members,
      String partition,
      ExecutionPolicy policy,
      Tuning tuning,
      long seed) {
    Setup setup = setup(model, partition, new Policies(model, policy, Map.of()), tuning, seed);
    return new Trial(setup, null, new FragileSite(setup, members), new Run.Options(false, false));
  }

  /** Makes a trial that takes updates, on members that can be lost or else that rebalance. */
  static Trial fed(
      Model model, int members, String partition, Tuning tuning, long seed, boolean fragile) {
    PartitionStrategy strategy = Plugins.onClassPath().strategy(partition, model);
    Setup setup = new Setup(model, strategy, Policies.random(model), seed, tuning);
    Run.Options options = new Run.Options(false, !fragile, true, null);
    return fragile
        ? new Trial(setup, null, new FragileSite(setup, members), options)
        : new Trial(
            setup,
            new SimulatedNetwork(setup, members, seed, UnaryOperator.identity(), null),
            null,
            options);
  }

  /**
   * Returns a feeder, whose steps are replayed. A listener gets each update and the state before
   * it.
   */
  Feeder feeder(long burst, BiConsumer<AppliedUpdate, List<NodeImage>> listener) {
    Consumer<AppliedUpdate> replay =
        update -> {
          List<NodeImage> before = replayer.nodes();
          try {
            replayer.applyUpdate(update);
          } catch (IllegalReactionException e) {
            throw new AssertionError("an update does not replay: " + update, e);
          }
          referee.sawUpdate();
          listener.accept(update, before);
        };
    return new Feeder(
        model, run, burst, new Audience(this::replayAgainstOracle, replay, steps -> {}));
  }

  /** Returns the nodes that the trace so far has led to. */
  List<NodeImage> replayed() {
    return replayer.nodes();
  }

  FragileSite site() {
    return site;
  }

  void stop() {
    mostNodes = -1;
  }

  static Trial byKind(Model model, int members, String kind, String policy, long seed) {
    Choices choices =
        new Choices("subjects:" + kind, "random", List.of(new Blueprint.Kind(kind, policy)));
    return new Trial(
        Casting.setup(model, choices, seed, Plugins.onClassPath()),
        members,
        false,
        UnaryOperator.identity());
  }

  static Trial rebalancing(
      Model model,
      int members,
      String partition,
      ExecutionPolicy policy,
      Tuning tuning,
      long seed) {
    Policies policies = new Policies(model, policy, Map.of());
    return new Trial(
        setup(model, partition, policies, tuning, seed), members, true, UnaryOperator.identity());
  }

  private static Setup setup(
      Model model, String partition, Policies policies, Tuning tuning, long seed) {
    PartitionStrategy strategy = Plugins.onClassPath().strategy(partition, model);
    return Commons.share(new Setup(model, strategy, policies, seed, tuning), false);
  }

  List<Judge> judges() {
    return program.judges();
  }

  Offers offers() {
    Offers offers =
        new Offers(
            new Rebuilt(program, forest, nodes()),
            snapshot(),
            () -> run.read(current -> current.summary(Summary.Stop.STEPS)));
    members().forEach(member -> offers.add(member.graph(), member.part().store()));
    return offers;
  }

  void assertTraceEndsInTheMembersState() {
    assertThat(snapshot().description())
        .as("the members' state, against the end of the trace")
        .isEqualTo(new Snapshot(model.initial(), replayer.nodes()).description());
  }

  Map<Long, Map<String, Value>> memories() {
    return run.read(Run::memories);
  }

  List<Reaction> trace() {
    return trace;
  }

  List<Member> members() {
    return (site == null ? network : site.network).members();
  }

  /** Reads the members' stores directly. */
  List<NodeImage> nodes() {
    return members().stream()
        .flatMap(member -> NodeImage.ofRange(member.part().store(), 0, Integer.MAX_VALUE).stream())
        .toList();
  }

  Snapshot snapshot() {
    return new Snapshot(model.initial(), nodes());
  }

  /** Runs with no check but that the trace replays. */
  Summary runUnchecked(long steps) {
    return runUnchecked(steps, Double.POSITIVE_INFINITY);
  }

  /** Runs as {@link #runUnchecked} does, but stops once a member has more than so many nodes. */
  Summary runWithin(int nodes, long steps) {
    mostNodes = nodes;
    return runUnchecked(steps);
  }

  Summary runUnchecked(long steps, double until) {
    return summary(run.run(steps, until, this::replay, reactions -> {}));
  }

  /** Runs, and checks each reaction, the index whenever the network is quiet, and the outcome. */
  Summary run(long steps) {
    long before = stepsTaken;
    Summary summary =
        summary(
            run.run(
                steps,
                Double.POSITIVE_INFINITY,
                this::replayAgainstOracle,
                reactions -> assertIndexIsRight()));
    stepsTaken = summary.reactions();
    assertThat(summary.reactions() + summary.instantaneous()).isEqualTo(trace.size());
    Snapshot held = snapshot();
    assertTraceEndsInTheMembersState();
    assertThat(run.read(Run::state)).isEqualTo(held.state());
    if (summary.stopped() == Summary.Stop.DEADLOCK) {
      assertThat(referee.turn(held.state())).isNull();
    } else if (summary.stopped() != Summary.Stop.VETOED) {
      assertThat(stepsTaken - before).isEqualTo(steps);
    }
    if (held.state().nodes() <= ORACLE_LIMIT) {
      PriorityClass next = referee.turn(held.state());
      assertThat(next != null && next.instantaneous()).as("the state has yet to settle").isFalse();
      assertThat(summary.predicates())
          .isEqualTo(
              model.predicates().stream()
                  .filter(predicate -> BruteForce.holds(predicate.pattern(), held.state()))
                  .toList());
    }
    return summary;
  }

  void assertIndexIsRight() {
    List<NodeImage> nodes = nodes();
    OverlayCheck.assertTiesAreExact(members(), nodes);
    OverlayCheck.assertProcessesFollowHeads(setup.strategy(), snapshot().nodes());
    if (setup.tuning().equals(EXACT)) {
      Rebuilt rebuilt = new Rebuilt(program, forest, nodes);
      members().forEach(rebuilt::assertSameAtomsAs);
    }
  }

  /** Checks what draws and exact search find, and returns how many occurrences were drawn. */
  int assertOffersAreRight() {
    Offers offers = offers();
    int compared = program.judges().stream().mapToInt(offers::assertAreTheOccurrences).sum();
    assertCountsAreRight();
    return compared;
  }

  void assertCountsAreRight() {
    Bigraph state = snapshot().state();
    Map<String, Long> expected = new LinkedHashMap<>();
    for (Rule listed : program.rules()) {
      long occurrences =
          BruteForce.instances(listed, state).stream()
              .mapToLong(rule -> BruteForce.occurrences(rule, state).size())
              .sum();
      expected.merge(listed.name(), occurrences, Long::sum);
    }
    assertThat(match()).as("the counts of exact search").isEqualTo(expected);
  }

  Map<String, Long> match() {
    return run.read(Run::match).rules();
  }

  private Summary summary(Summary.Stop stop) {
    return run.read(current -> current.summary(stop));
  }

  private void replayAgainstOracle(Reaction reaction) {
    Snapshot before = new Snapshot(model.initial(), replayer.nodes());
    replay(reaction);
    if (before.state().nodes() <= ORACLE_LIMIT) {
      referee.assertMayFire(reaction.rule(), before.state());
      Match match = before.match(reaction.nodes(), reaction.links());
      assertThat(BruteForce.matches(reaction.rule(), before.state())).contains(match);
      Bigraph expected = BruteForce.rewrite(reaction.rule(), match, before.state());
      assertThat(Isomorphism.equal(replayer.state(), expected)).as("after %s", reaction).isTrue();
    } else {
      referee.saw(reaction.rule());
    }
  }

  private void replay(Reaction reaction) {
    try {
      replayer.apply(reaction);
      trace.add(reaction);
    } catch (IllegalReactionException e) {
      throw new AssertionError(
          "step %d does not replay: %s".formatted(trace.size() + 1, reaction), e);
    }
  }
}
