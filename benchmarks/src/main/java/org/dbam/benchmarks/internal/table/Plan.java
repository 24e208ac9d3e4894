package org.dbam.benchmarks.internal.table;

import static org.dbam.benchmarks.internal.sides.Workload.Kind.CONVOY;
import static org.dbam.benchmarks.internal.sides.Workload.Kind.CROWD;
import static org.dbam.benchmarks.internal.sides.Workload.Kind.GEARS;
import static org.dbam.benchmarks.internal.sides.Workload.Kind.GEARS_OF_TEN_VALUES;
import static org.dbam.benchmarks.internal.sides.Workload.Kind.MARKET;
import static org.dbam.benchmarks.internal.sides.Workload.Kind.PATROL;
import static org.dbam.benchmarks.internal.sides.Workload.Kind.PHILOSOPHERS;
import static org.dbam.benchmarks.internal.table.Target.atLeast;
import static org.dbam.benchmarks.internal.table.Target.atMost;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dbam.benchmarks.internal.measure.Fork;
import org.dbam.benchmarks.internal.measure.Side;
import org.dbam.benchmarks.internal.sides.Auditing;
import org.dbam.benchmarks.internal.sides.Checking;
import org.dbam.benchmarks.internal.sides.ClusterSimulation;
import org.dbam.benchmarks.internal.sides.Exploration;
import org.dbam.benchmarks.internal.sides.Feeding;
import org.dbam.benchmarks.internal.sides.Footprint;
import org.dbam.benchmarks.internal.sides.HandCoded;
import org.dbam.benchmarks.internal.sides.Launcher;
import org.dbam.benchmarks.internal.sides.Loading;
import org.dbam.benchmarks.internal.sides.Peer;
import org.dbam.benchmarks.internal.sides.Simulation;
import org.dbam.benchmarks.internal.sides.Watching;
import org.dbam.benchmarks.internal.sides.WholeSpace;
import org.dbam.benchmarks.internal.sides.Workload;
import org.jspecify.annotations.Nullable;

/** The workloads and the targets of each row. */
record Plan(Options options, Launcher launcher) {
  private static final Workload.Generated LARGE_PATROL = PATROL.of(300_000);
  private static final Workload.Generated TENTH_PATROL = PATROL.of(30_000);

  /** What a tenfold size may cost and still count as linear. */
  private static final Target LINEAR = atMost(12);

  /** A room has half a guard on average, so about one move in 10^11 would violate this. */
  private static final String NO_THRONG = "always not Room.(par(12, Guard) | id)";

  /** More than half of all moves change the count, which stays near an eighth of the rooms. */
  private static final String FEW_PAIRS = "always count(Room.(Guard | Guard | id)) < count(Room)";

  /** This count changes as often, and needs a search into the next room and the one before. */
  private static final String FEW_NEIGHBOURS =
      "always count(Room.(Out{d} | Guard | id) || Room.(In{d} | Guard | id)) <= count(Guard) * count(Guard)";

  List<Line> lines(Row row) {
    return switch (row) {
      case LIMIT -> limit();
      case SIMULATION -> simulation();
      case EXPLORATION -> exploration();
      case JOBS -> jobs();
      case SIZE -> size();
      case PRODUCTS -> products();
      case MOVES -> List.of(costs(CONVOY.of(100_000), CONVOY.of(10), atMost(2)));
      case INSTANCES -> List.of(costs(GEARS.of(1_000), GEARS_OF_TEN_VALUES.of(1_000), atMost(3)));
      case MEMBERS -> List.of(members(LARGE_PATROL, 0, atLeast(1.5)));
      case SPANNING -> List.of(members(MARKET.of(10_000), 30, atLeast(1.0 / 20)));
      case TRAFFIC -> traffic();
      case THREADS -> threads();
      case LIVENESS -> liveness();
      case WATCHING ->
          List.of(
              watching("a rare pattern", NO_THRONG),
              watching("a count", FEW_PAIRS),
              watching("a count across links", FEW_NEIGHBOURS));
      case FEED -> feed();
      case TRACE -> trace();
      case MEMORY -> memory();
      case LOADING -> loading();
      case STARTUP -> startUp();
    };
  }

  private static List<Line> limit() {
    return List.of(
        new Line(
            LARGE_PATROL.name() + ": one member, hand-coded",
            atLeast(1.0 / 25),
            Comparison.of(Unit.PER_SECOND, machine(LARGE_PATROL), handCoded(LARGE_PATROL))));
  }

  private List<Line> simulation() {
    return Stream.concat(
            Stream.of(PATROL.of(30), CROWD.of(30), MARKET.of(5))
                .map(
                    workload ->
                        againstPeer(workload.name(), atLeast(100_000), simulated(workload))),
            options.further().stream().map(this::furtherSimulation))
        .toList();
  }

  private List<Line> exploration() {
    Target target = atLeast(200);
    Workload philosophers = PHILOSOPHERS.of(8);
    List<Line> lines = new ArrayList<>();
    lines.add(againstPeer(philosophers.name(), target, explored(philosophers)));
    for (String name : List.of("Rail_PBRS", "Port_Model_3_lanes_CCT")) {
      lines.add(againstPeer(name, target, published(name, this::explored)));
    }
    options.further().forEach(own -> lines.add(furtherExploration(own)));
    return lines;
  }

  /** Without a peer, a user's model is set beside one of the table's own. */
  private Line furtherSimulation(Workload own) {
    return options.peer() == null
        ? beside(own, PATROL.of(30), Plan::machine)
        : againstPeer(own.name(), null, simulated(own));
  }

  private Line furtherExploration(Workload own) {
    return options.peer() == null
        ? beside(own, PHILOSOPHERS.of(8), Plan::explorer)
        : againstPeer(own.name(), null, explored(own));
  }

  private static Line beside(Workload own, Workload yardstick, Function<Workload, Side> side) {
    return new Line(
        own.name() + ", " + yardstick.name(),
        null,
        Comparison.of(Unit.PER_SECOND, side.apply(own), side.apply(yardstick)));
  }

  private List<Line> jobs() {
    Function<Workload, Comparison> job =
        model ->
            withPeer(p -> Comparison.of(Unit.MILLISECONDS, p.job(model), launcher.full(model)));
    return List.of(new Line("Rail_BRS: BigraphER, D-BAM", atLeast(5), published("Rail_BRS", job)));
  }

  /** A patrol has 3.5 nodes for each room, and a market 7 for each shop. */
  private static List<Line> size() {
    return List.of(
        growth("patrol", PATROL.of(285_714), PATROL.of(2_857)),
        growth("market", MARKET.of(142_857), MARKET.of(1_429)));
  }

  private static Line growth(String name, Workload.Generated large, Workload.Generated small) {
    return new Line(
        name + ", 10,000 to a million nodes: one member, hand-coded",
        atMost(3),
        Comparison.ofGrowth(machine(large), machine(small), handCoded(large), handCoded(small)));
  }

  /** The memory of a crowd of 1,000 is mostly fixed, and would hide growth that is not linear. */
  private static List<Line> products() {
    Workload large = CROWD.of(1_000_000);
    return List.of(
        costs(large, CROWD.of(1_000), atMost(3)),
        tenfold("heap", Unit.MEGABYTES, LINEAR, large, CROWD.of(100_000), Footprint::new));
  }

  private static Line members(Workload workload, int leastSpanning, Target target) {
    Side two =
        new ClusterSimulation(workload, ClusterSimulation.Figure.RATE, leastSpanning).forked();
    return new Line(
        workload.name() + ": 2 members, 1",
        target,
        Comparison.of(Unit.PER_SECOND, two, machine(workload)));
  }

  private static List<Line> traffic() {
    return List.of(
        patrols(
            "bytes a reaction",
            Unit.BYTES,
            atMost(1),
            workload -> new ClusterSimulation(workload, ClusterSimulation.Figure.BYTES, 0)));
  }

  private static List<Line> threads() {
    Workload workload = PHILOSOPHERS.of(14);
    return List.of(
        new Line(
            workload.name() + ": 2 threads, 1",
            atLeast(1.6),
            Comparison.of(
                Unit.PER_SECOND,
                new Exploration(workload, 2).forked(),
                new Exploration(workload, 1).forked())));
  }

  /** The property holds, so the check has to see every state and rule out every loop. */
  private static List<Line> liveness() {
    Workload workload = PHILOSOPHERS.of(16);
    Side check = new Checking(workload, "always eventually (Eating or deadlock)").forked();
    return List.of(
        new Line(
            workload.name() + ": check, full",
            atMost(3),
            Comparison.of(Unit.MILLISECONDS, check, new WholeSpace(workload).forked())));
  }

  private static Line watching(String what, String formula) {
    Side watched = new Watching(LARGE_PATROL, formula).forked();
    return new Line(
        LARGE_PATROL.name() + ": watching " + what + ", not watching",
        atLeast(1.0 / 2),
        Comparison.of(Unit.PER_SECOND, watched, machine(LARGE_PATROL)));
  }

  private static List<Line> feed() {
    return List.of(
        new Line(
            "a watched patrol: 500,000 nodes, 5,000",
            atMost(3),
            Comparison.ofCosts(
                new Feeding(142_857, FEW_PAIRS).forked(), new Feeding(1_429, FEW_PAIRS).forked())));
  }

  /**
   * The state is small, so that loading it hides no growth. Each step opens an obligation, which a
   * guard meets after 50 steps on average.
   */
  private static List<Line> trace() {
    Workload workload = PATROL.of(100);
    String formula =
        "forall new r@Room.(g@Guard | id) : eventually[0, 2000] not r@Room.(g@Guard | id)";
    return List.of(
        new Line(
            workload.name() + ": 300,000 steps, 30,000",
            LINEAR,
            Comparison.of(
                Unit.MILLISECONDS,
                new Auditing(workload, 300_000, formula).forked(),
                new Auditing(workload, 30_000, formula).forked())));
  }

  private static List<Line> memory() {
    return List.of(
        new Line(
            LARGE_PATROL.name() + ": heap, nodes",
            atMost(200),
            Comparison.perNode(new Footprint(LARGE_PATROL).forked(), LARGE_PATROL)));
  }

  private static List<Line> loading() {
    return List.of(
        patrols("time", Unit.MILLISECONDS, LINEAR, w -> new Loading(w, Loading.Figure.SECONDS)),
        patrols("allocated", Unit.MEGABYTES, LINEAR, w -> new Loading(w, Loading.Figure.ALLOCATED)),
        patrols("heap", Unit.MEGABYTES, LINEAR, Footprint::new));
  }

  private List<Line> startUp() {
    return List.of(
        new Line(
            "validate warehouse, an empty program",
            atMost(5),
            Comparison.of(Unit.MILLISECONDS, launcher.validate(), launcher.nothing())));
  }

  private static Line costs(Workload first, Workload second, Target target) {
    return new Line(
        first.name() + ", " + second.name(),
        target,
        Comparison.ofCosts(machine(first), machine(second)));
  }

  private static Line patrols(
      String figure, Unit unit, Target target, Function<Workload, Fork.Portable> side) {
    return tenfold(figure, unit, target, LARGE_PATROL, TENTH_PATROL, side);
  }

  private static Line tenfold(
      String figure,
      Unit unit,
      Target target,
      Workload large,
      Workload small,
      Function<Workload, Fork.Portable> side) {
    return new Line(
        figure + ": " + large.name() + ", " + small.name(),
        target,
        Comparison.of(unit, side.apply(large).forked(), side.apply(small).forked()));
  }

  private static Line againstPeer(String name, @Nullable Target target, Comparison comparison) {
    return new Line(name + ": D-BAM, BigraphER", target, comparison);
  }

  private Comparison simulated(Workload workload) {
    return withPeer(
        peer -> Comparison.of(Unit.PER_SECOND, machine(workload), peer.simulation(workload)));
  }

  private Comparison explored(Workload workload) {
    return withPeer(
        peer -> Comparison.of(Unit.PER_SECOND, explorer(workload), peer.exploration(workload)));
  }

  private Comparison withPeer(Function<Peer, Comparison> comparison) {
    Peer peer = options.peer();
    return peer == null ? Comparison.skipped("it needs --peer") : comparison.apply(peer);
  }

  private Comparison published(String name, Function<Workload, Comparison> comparison) {
    return options
        .published(name)
        .map(comparison)
        .orElse(
            Comparison.skipped(
                "it needs "
                    + (options.peer() == null ? "--peer, and " : "")
                    + "--models with "
                    + name
                    + ".big"));
  }

  private static Side machine(Workload workload) {
    return new Simulation(workload).forked();
  }

  private static Side explorer(Workload workload) {
    return new Exploration(workload, Runtime.getRuntime().availableProcessors()).forked();
  }

  private static Side handCoded(Workload.Generated workload) {
    return new HandCoded(workload).forked();
  }
}
