package org.dbam.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.dbam.core.Model;
import org.dbam.oracle.FiniteModels;
import org.dbam.oracle.Property;
import org.dbam.oracle.RandomModels;
import org.dbam.oracle.RandomProperties;
import org.dbam.oracle.RandomProperties.Reach;
import org.dbam.oracle.State;
import org.dbam.oracle.Timeline;
import org.dbam.reaction.Agent;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.Machine;
import org.dbam.reaction.Move;
import org.dbam.reaction.Plugins;
import org.dbam.reaction.Summary;
import org.dbam.reaction.TraceReader;
import org.dbam.reaction.simulation.Recording;
import org.dbam.reaction.simulation.WatchedRun;
import org.dbam.reaction.simulation.WatchedRun.Plan;
import org.dbam.reaction.simulation.WatchedRun.Trait;
import org.dbam.rules.BigLanguage;
import org.dbam.rules.ModelFile;

/** One seed's model, with some properties and a run, whose findings are held to the oracle's. */
final class Session {
  static final double FOR_EVER = Double.POSITIVE_INFINITY;

  private static final int PROPERTIES = 8;
  private static final List<String> PARTITIONS =
      List.of("subtree", "hash", "subjects:P", "subjects:P,Q,A");

  final long seed;
  final SplittableRandom random;

  /** The findings that were settled at some time. */
  final List<Finding> settled = new ArrayList<>();

  /** Gives the times by which properties are put off. */
  IntSupplier delay;

  String description = "";
  Model model;
  Monitor monitor;
  WatchedRun run;

  private final Coverage coverage;
  private final List<Finding> told = new ArrayList<>();
  private ModelFile source;
  private List<Property> properties;
  private PropertyFile file;

  /** Refuses a third of the moves that it is asked about. */
  private static final class Moody implements ExecutionPolicy {
    @Override
    public boolean accepts(Agent self, Move move) {
      return self.random().nextInt(3) > 0;
    }
  }

  Session(long seed, Coverage coverage) {
    this.coverage = coverage;
    this.seed = seed;
    random = new SplittableRandom(seed).split();
    delay = () -> model.kind() == Model.Kind.SBRS ? random.nextInt(2) : random.nextInt(5);
  }

  String anyModel() {
    return random.nextInt(3) == 0 ? racingModel() : RandomModels.wholeLanguage(seed);
  }

  String racingModel() {
    return random.nextBoolean()
        ? RandomModels.text(seed)
        : FiniteModels.text(seed, random.nextInt(3, 13));
  }

  String anyPartition() {
    return PARTITIONS.get(random.nextInt(PARTITIONS.size()));
  }

  @SafeVarargs
  final <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  Trait[] someOf(Trait... traits) {
    return Stream.of(traits).filter(trait -> random.nextBoolean()).toArray(Trait[]::new);
  }

  void write(String text) {
    description = text;
    source = BigLanguage.parse(text);
    model = source.model();
  }

  /** Most properties are soon decided, so some are put off, to see the later part of the run. */
  void makeUp(Reach reach, int count) {
    adopt(
        RandomProperties.ofOneRun(model, seed, count, reach).stream()
            .map(it -> random.nextBoolean() ? it : it.delayed(delay.getAsInt()))
            .toList());
  }

  Plan plan(int members, String partition, Trait... traits) {
    Plugins plugins = Plugins.onClassPath();
    ExecutionPolicy policy =
        random.nextInt(4) > 0
            ? plugins.policy("random", model)
            : pick(plugins.policy("fair", model), new Moody());
    return new Plan(members, partition, policy, List.of(traits));
  }

  void start(String text, Reach reach, Trait... traits) {
    start(text, reach, pick(2, 3, 4), anyPartition(), traits);
  }

  void start(String text, Reach reach, int members, String partition, Trait... traits) {
    write(text);
    makeUp(reach, PROPERTIES);
    start(plan(members, partition, traits));
  }

  /**
   * Makes one run twice, with patterns from some model: first to learn what they come to in each
   * state, and then to watch that they do.
   */
  void takeCensus(Model sample, Reach reach, Plan plan, int steps) throws Exception {
    Timeline known = Timeline.counted(List.of(new State(sample.initial())));
    for (int pass = 0; pass < 2; pass++) {
      adopt(RandomProperties.censuses(sample, seed, PROPERTIES, reach, known));
      start(plan);
      run.run(steps, FOR_EVER);
      known = run.recording().timeline();
    }
    check();
  }

  void runInLegs() {
    for (int leg = random.nextInt(4); leg >= 0; leg--) {
      runOneLeg();
      noteSettled();
    }
  }

  void runOneLeg() {
    if (model.kind() == Model.Kind.SBRS && random.nextBoolean()) {
      double quarters = Math.floor(4 * run.summary().time());
      run.run(15, (quarters + pick(1, 1, 2, 4)) / 4);
    } else {
      run.run(random.nextInt(8), FOR_EVER);
    }
  }

  void noteSettled() {
    monitor.findings().stream().filter(Finding::settled).forEach(settled::add);
  }

  void checkOutOfTouch() {
    noteSettled();
    for (Finding finding : monitor.findings()) {
      if (!finding.settled()) {
        assertThat(finding.verdict()).as("%s", finding).isEqualTo(Verdict.UNKNOWN);
        coverage.add("out of touch", 1);
      }
    }
  }

  void check() throws Exception {
    Summary summary = run.summary();
    noteSettled();
    List<Finding> findings = monitor.findings();
    audit(findings, run.recording());
    assertThat(findings).as("what was settled on the way").containsAll(settled);
    assertThat(told)
        .containsExactlyInAnyOrderElementsOf(
            findings.stream().filter(finding -> finding.violation() != null).toList());

    boolean concurrent = !summary.scheduling().lockstep();
    coverage.add(concurrent ? "concurrent" : "in lockstep", 1);
    coverage.add("spanning", summary.traffic().distributed());
    coverage.add("spanning while concurrent", concurrent ? summary.traffic().distributed() : 0);
    coverage.add("aborts", summary.traffic().aborts());
    coverage.add("migrations", summary.traffic().migrations());
    coverage.add("vetoes", summary.vetoes());
    coverage.addIf("instantaneous", summary.instantaneous() > 0);
  }

  /** The same seed gives the same run with a listener, which shows what the first must find. */
  void checkStop() throws Exception {
    Monitor stopping = Monitor.of(file);
    Summary summary;
    try (Machine machine = Machine.builder(model).seed(seed).watch(stopping).start()) {
      summary = machine.run(5);
    }
    Recording recording = new Recording(model, false);
    Monitor going = Monitor.of(file).keepGoing();
    try (Machine machine =
        Machine.builder(model).seed(seed).watch(going).onReaction(recording::add).start()) {
      machine.run(5);
    }
    audit(going.findings(), recording);
    List<Finding> violated = going.findings().stream().filter(f -> f.violation() != null).toList();
    long first = violated.stream().mapToLong(f -> f.violation().step()).min().orElse(-1);
    if (first < 0) {
      assertThat(stopping.findings()).isEqualTo(going.findings());
    } else {
      // Only the next step shows that a state was no deadlock, or that it outlasted a deadline.
      boolean late = description.contains("deadlock") || model.kind() == Model.Kind.SBRS;
      assertThat(summary.reactions()).isBetween(first, late ? first + 1 : first);
      assertThat(stopping.findings()).containsAnyElementsOf(violated);
    }
    coverage.addIf("stopped late", first > 0);
  }

  private void adopt(List<Property> chosen) {
    properties = chosen;
    description += RandomProperties.text(chosen);
    file = PropertyFile.parse(RandomProperties.text(chosen), source);
  }

  private void start(Plan plan) {
    description += plan;
    told.clear();
    monitor = Monitor.of(file).keepGoing().onViolation(told::add);
    run = new WatchedRun(model, monitor, plan, seed);
  }

  private void audit(List<Finding> findings, Recording recording) throws Exception {
    Timeline timeline = recording.timeline();
    for (int index = 0; index < findings.size(); index++) {
      Finding finding = findings.get(index);
      try {
        Audit.check(finding, properties.get(index), timeline);
      } catch (AssertionError e) {
        throw new AssertionError(
            "%s%n%s%n%s%s".formatted(e.getMessage(), finding, properties.get(index), timeline), e);
      }
      count(finding, properties.get(index), timeline);
    }
    TraceReader trace = TraceReader.open("trace", new ByteArrayInputStream(recording.trace()));
    List<Finding> recorded = History.fold(model, trace).check(file);
    assertThat(Audit.essentials(recorded)).containsExactlyElementsOf(Audit.essentials(findings));
    recorded.forEach(finding -> Audit.checkBlame(finding, timeline));

    coverage.addIf("deadlocked", timeline.isDeadlock(timeline.last()));
    for (int step = 0; step < timeline.last(); step++) {
      coverage.addIf("equal times", timeline.time(step) == timeline.time(step + 1));
    }
  }

  private void count(Finding finding, Property property, Timeline timeline) {
    coverage.add(property, finding.verdict());
    Finding.Violation violation = finding.violation();
    if (violation != null) {
      coverage.addIf("late violation", violation.step() > 1);
      coverage.addIf("blame", !violation.nodes().isEmpty());
      coverage.addIf(
          "deadline in a state", violation.time() > timeline.time((int) violation.step()) + 1e-6);
    }
  }
}
