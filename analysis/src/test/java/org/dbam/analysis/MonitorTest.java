package org.dbam.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dbam.analysis.Verdict.HOLDS;
import static org.dbam.analysis.Verdict.UNKNOWN;
import static org.dbam.analysis.Verdict.VIOLATED;
import static org.dbam.reaction.Watches.watcherOf;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dbam.analysis.Finding.Culprit;
import org.dbam.core.Value;
import org.dbam.reaction.Edit;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.Handle;
import org.dbam.reaction.Machine;
import org.dbam.reaction.Reaction;
import org.dbam.reaction.RefusedUpdateException;
import org.dbam.reaction.Summary;
import org.dbam.reaction.TraceHeader;
import org.dbam.reaction.TraceReader;
import org.dbam.reaction.TraceWriter;
import org.dbam.reaction.Update;
import org.dbam.reaction.simulation.WatchedRun;
import org.dbam.reaction.simulation.WatchedRun.Plan;
import org.dbam.reaction.simulation.WatchedRun.Trait;
import org.dbam.rules.BigLanguage;
import org.dbam.rules.ModelException;
import org.dbam.rules.ModelFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One member, on runs that leave it no choice. Each is also checked from its trace. */
class MonitorTest {
  /** Counts from 0 to 10, and is then deadlocked. */
  private static final String COUNTER =
      """
      atomic fun ctrl At(n) = 0;
      fun react tick(n) = At(n) --> At(n + 1) where n < 10;
      big s = At(0);
      begin brs init s; rules = [{tick(_)}]; end
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          always not At(7); 5; HOLDS; -1
          always not At(7); 9; VIOLATED; 7
          not eventually At(7); 5; HOLDS; -1
          eventually At(7); 5; UNKNOWN; -1
          eventually At(7); 7; HOLDS; -1
          eventually At(11); 10; VIOLATED; 10
          eventually always At(10); 10; HOLDS; -1
          always not deadlock; 9; HOLDS; -1
          always not deadlock; 10; VIOLATED; 10
          always deadlock; 3; VIOLATED; 0
          eventually[0, 2.5] deadlock; 2; VIOLATED; 2
          eventually[0, 3] At(4); 2; UNKNOWN; -1
          eventually[0, 3] At(4); 3; VIOLATED; 3
          eventually[5, 6] At(4); 9; VIOLATED; 6
          eventually[20, 30] At(10); 10; HOLDS; -1
          always[0, 6] not At(7); 5; UNKNOWN; -1
          always[0, 6] not At(7); 9; HOLDS; -1
          not At(3) until At(5); 9; VIOLATED; 3
          next next At(2); 1; UNKNOWN; -1
          next next At(2); 2; HOLDS; -1
          always (next(sum(At(n) : n)) = sum(At(n) : n) + 1); 9; HOLDS; -1
          always (next(sum(At(n) : n)) = sum(At(n) : n) + 1); 10; VIOLATED; 10
          eventually (next(count(At)) = 2); 9; UNKNOWN; -1
          always forall At(n) : n < 4 implies eventually[2, 2] At(n + 2); 9; HOLDS; -1
          always forall a@At(n) : eventually[0, 2] a@At(n + 2); 9; UNKNOWN; -1
          always forall a@At(n) : eventually[0, 2] a@At(n + 2); 10; VIOLATED; 10
          forall new At(n) : n < 6; 9; VIOLATED; 6
          forall new a@At : a@At(0); 9; HOLDS; -1
          """)
  void aFormulaIsJudgedOnTheStatesSoFar(String formula, int steps, Verdict verdict, long step)
      throws Exception {
    Finding finding = watch(COUNTER, formula, steps);
    assertThat(finding.verdict()).isEqualTo(verdict);
    assertThat(finding.violation() == null ? -1 : finding.violation().step()).isEqualTo(step);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          eventually[1, 2.5] deadlock; 2; 2.5
          deadlock until[0, 0.75] At(1); 0; 0
          always[1.5, 3] deadlock; 1; 1.5
          always[1.5, 3] next[0, 0] At; 1; 1.5
          (not deadlock) until[0, 2] At(5); 2; 2
          """)
  void waitingToHearOfADeadlockDoesNotShiftTheTimeOfAViolation(
      String formula, long step, double time) throws Exception {
    Finding.Violation violation = watch(COUNTER, formula, 5).violation();
    assertThat(violation.step()).isEqualTo(step);
    assertThat(violation.time()).isEqualTo(time);
  }

  @ParameterizedTest
  @CsvSource({"0.7, 0.1, 0.8", "0.1, 0.2, 0.3", "0.36, 1, 1.36", "1700000000.1, 0.1, 1700000000.2"})
  void anUpdateJustAtTheEndOfAWindowIsWithinIt(double first, String delay, double second)
      throws Exception {
    ModelFile file = BigLanguage.parse(COUNTER);
    String text =
        """
        property reached = forall new At(1) : eventually[%1$s, %1$s] At(2);
        property followed = forall new At(1) : next[%1$s, %1$s] At(2);
        """;
    Monitor monitor = Monitor.of(PropertyFile.parse(text.formatted(delay), file)).keepGoing();
    try (Machine machine = Machine.builder(file.model()).watch(monitor).fed(0).start()) {
      machine.apply(setting(first, 1));
      machine.apply(setting(second, 2));
    }
    assertThat(monitor.findings()).extracting(Finding::verdict).containsOnly(HOLDS);
  }

  @Test
  void aDeadlockComesAgainAfterExactlyOneUnitOfModelTime() {
    ModelFile file = BigLanguage.parse(COUNTER.replace("-->", "-[9]->").replace("brs", "sbrs"));
    for (int seed = 0; seed < 20; seed++) {
      String text = "property p = always (deadlock implies next[1, 1] At(10));";
      Monitor monitor = Monitor.of(PropertyFile.parse(text, file));
      try (Machine machine = Machine.builder(file.model()).seed(seed).watch(monitor).start()) {
        assertThat(machine.run(11).stopped()).isEqualTo(Summary.Stop.DEADLOCK);
      }
      assertThat(monitor.findings().get(0).verdict()).isEqualTo(HOLDS);
    }
  }

  @Test
  void aMonitorIsBackInTouchOnceAReadingOfTheStateHasRecoveredFromALoss() {
    ModelFile file = BigLanguage.parse(COUNTER);
    Monitor monitor = Monitor.of(PropertyFile.parse("property p = always At;", file));
    Plan plan = new Plan(3, "hash", new ExecutionPolicy() {}, List.of(Trait.FRAGILE));
    WatchedRun run = new WatchedRun(file.model(), monitor, plan, 0);
    List<Verdict> meanwhile = new ArrayList<>();
    run.onRecovery(() -> meanwhile.add(monitor.findings().get(0).verdict()));
    run.run(3, Double.POSITIVE_INFINITY);
    run.kill();

    assertThat(run.summary().traffic().recoveries()).isOne();
    assertThat(meanwhile).containsExactly(UNKNOWN);
    assertThat(monitor.findings().get(0).verdict()).isEqualTo(HOLDS);
  }

  @Test
  void aViolationNamesTheMatchesThatAreToBlame() throws Exception {
    String model =
        """
        ctrl Room = 0; atomic ctrl Fire = 0; atomic ctrl Wood = 0; atomic fun ctrl Person(age) = 0;
        react burn = Wood --> Fire;
        big s = Room.Person(30) | Room.(Person(7) | Wood);
        begin brs init s; rules = [{burn}]; end
        """;
    assertThat(watch(model, "always not Room.(Fire | id)", 1).violation().nodes())
        .containsExactly(new Culprit(null, "Room", 2), new Culprit(null, "Fire", 4));
    Finding.Violation bound =
        watch(model, "forall p@Person(a) : always not (p@Person | Fire)", 1).violation();
    assertThat(bound.nodes())
        .containsExactly(new Culprit("p", "Person", 3), new Culprit(null, "Fire", 4));
    assertThat(bound.values()).isEqualTo(Map.of("a", new Value.Int(7)));
  }

  @Test
  void aRunStopsInTheViolatingStateAndCanBeLetGoOn() {
    ModelFile file = BigLanguage.parse(COUNTER);
    List<Finding> heard = new ArrayList<>();
    Monitor monitor =
        Monitor.of(PropertyFile.parse("property p = always not At(4);", file))
            .onViolation(heard::add);
    try (Machine machine = Machine.builder(file.model()).watch(monitor).start()) {
      Summary stopped = machine.run(8);
      assertThat(stopped.stopped()).isEqualTo(Summary.Stop.VIOLATION);
      assertThat(stopped.reactions()).isEqualTo(4);
      monitor.keepGoing();
      assertThat(machine.run(3).reactions()).isEqualTo(7);
    }
    assertThat(heard).isEqualTo(monitor.findings());
  }

  @Test
  void aStateThatHasNotSettledIsNotJudged() throws Exception {
    String model =
        """
        atomic ctrl A = 0; atomic ctrl B = 0; atomic ctrl C = 0;
        react settle = B --> C; react step = C --> B;
        big s = B;
        begin brs init s; rules = [(settle), {step}]; end
        """;
    assertThat(watch(model, "always (C and not B)", 5).verdict()).isEqualTo(HOLDS);
  }

  @Test
  void aRegionThatIsCarriedIntoAMatchedNodeEndsTheMatch() throws Exception {
    String model =
        """
        ctrl Ship = 0; ctrl Hold = 0; ctrl Crate = 0; atomic ctrl Cat = 0;
        react load = Hold.1 || Crate.id --> Hold.Crate.id || 1;
        big s = Ship.Hold.1 | Crate.Cat;
        begin brs init s; rules = [{load}]; end
        """;
    assertThat(watch(model, "always count(Ship.id || Cat) = 1", 1).violation().step()).isOne();
  }

  @Test
  void aClosedEdgeMatchesOnlyWhileItHasNoOtherPort() throws Exception {
    String model =
        """
        atomic ctrl A = 1; atomic ctrl B = 1;
        react leave = B{x} --> 1 | {x};
        big s = /x (A{x} | B{x} | B{x} | B{x});
        begin brs init s; rules = [{leave}]; end
        """;
    assertThat(watch(model, "always not (/x A{x})", 3).violation().step()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"%s", "City.(%s | id)"})
  void pairsInACrowdAreCountedWithoutBeingFound(String place) throws Exception {
    String model =
        """
        ctrl City = 0; atomic ctrl S = 0; atomic ctrl I = 0;
        react infect = S | I --> I | I;
        big s = City.(par(50000, S) | par(50000, I));
        begin brs init s; rules = [{infect}]; end
        """;
    String counts =
        "always (count(%s) = count(S) * count(I) and count(%s) = count(I) * (count(I) - 1) / 2)"
            .formatted(place.formatted("S | I"), place.formatted("I | I"));
    assertThat(watch(model, counts, 100).verdict()).isEqualTo(HOLDS);
    assertThat(watch(model, "always not (" + place.formatted("I | S") + ")", 0).violation().nodes())
        .extracting(Culprit::control)
        .endsWith("I", "S");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          count(A | B | B) * 2 = count(a@A | b@B | c@B)
          count(A || B) = count(a@A || b@B)
          count(Box.(A | id) | B) = count(Box.(a@A | id) | b@B)
          count(Box.(Box.(A | id) | B | id)) = count(Box.(Box.(a@A | id) | b@B | id))
          count(Box.(A | A | B | id)) * 2 = count(Box.(a@A | c@A | b@B | id))
          count(Box.(A | A)) * 2 = count(Box.(a@A | b@A))
          """)
  void whatIsCountedAgreesWithWhatIsListed(String equation) throws Exception {
    String model =
        """
        ctrl Box = 0; atomic ctrl A = 0; atomic ctrl B = 0;
        react enter = A | Box.id --> Box.(A | id);
        react leave = Box.(A | id) --> A | Box.id;
        react turn = A --> B; react back = B --> A;
        react nest = Box.id | Box.id --> Box.(Box.id | id);
        react open = Box.(Box.id | id) --> Box.id | Box.id;
        big s = par(20, A) | par(15, B) | par(4, Box.1);
        begin brs init s; rules = [{enter, leave, turn, back, nest, open}]; end
        """;
    assertThat(watch(model, "always " + equation, 400).verdict()).isEqualTo(HOLDS);
    String side = equation.substring(0, equation.indexOf(" ="));
    assertThat(watch(model, "eventually " + side + " > 0", 400).verdict()).isEqualTo(HOLDS);
  }

  @Test
  void aCountOnMorePlacesThanAreKeptAsExamplesStaysExact() throws Exception {
    String model =
        """
        ctrl Box = 0; atomic ctrl A = 0; atomic ctrl B = 0;
        react pass = Box.(A | id) || Box.id --> Box.id || Box.(A | id);
        react turn = A --> B; react back = Box.(B | id) || Box.id --> Box.id || Box.(A | id);
        big s = par(700, Box.(A | A | A | B));
        begin brs init s; rules = [{pass, turn, back}]; end
        """;
    String equation = "count(Box.(A | A | B | id)) * 2 = count(Box.(a@A | c@A | b@B | id))";
    assertThat(watch(model, "always " + equation, 3000).verdict()).isEqualTo(HOLDS);
  }

  @Test
  void timeThatHasPassedForAnUpdateThatIsThenRefusedClosesWindows() {
    ModelFile file =
        BigLanguage.parse(
            """
            ctrl Box = 0; atomic ctrl B = 0;
            react slow = Box.1 -[1e-9]-> Box.B;
            big s = Box.1;
            begin sbrs init s; rules = [{slow}]; end
            """);
    Monitor monitor = Monitor.of(PropertyFile.parse("property p = always[0, 1] not B;", file));
    try (Machine machine = Machine.builder(file.model()).fed().watch(monitor).start()) {
      Handle.Identity box = new Handle.Identity(0);
      assertThatThrownBy(() -> machine.apply(Update.at(2, new Edit.Move(box, box))))
          .isInstanceOf(RefusedUpdateException.class);
    }
    assertThat(monitor.findings()).extracting(Finding::verdict).containsExactly(HOLDS);
  }

  @Test
  void aPlaceThatBecomesCrowdedIsStillCountedExactly() throws Exception {
    String model =
        """
        ctrl Box = 0; atomic ctrl A = 0;
        react add = Box.id --> Box.(A | id);
        big s = Box.1 | Box.1;
        begin brs init s; rules = [{add}]; end
        """;
    String pairs =
        "count(Box.(A | A | id)) = sum(b@Box : count(b@Box.(A | id)) * (count(b@Box.(A | id)) - 1) / 2)";
    assertThat(watch(model, "always " + pairs, 300).verdict()).isEqualTo(HOLDS);
  }

  @Test
  void aDeadlinePassesBetweenTheReactionsOfAnSbrs() {
    ModelFile file =
        BigLanguage.parse(
            """
            atomic ctrl A = 0; atomic ctrl B = 0;
            react slow = A -[1e-9]-> B;
            big s = A;
            begin sbrs init s; rules = [{slow}]; end
            """);
    String text =
        """
        property soon = eventually[0, 10] B;
        property still = eventually[5, 6] A;
        property later = eventually[0, 11] B;
        """;
    Monitor monitor = Monitor.of(PropertyFile.parse(text, file));
    try (Machine machine = Machine.builder(file.model()).watch(monitor).start()) {
      machine.run(1, 10);
    }
    assertThat(monitor.findings())
        .extracting(Finding::verdict)
        .containsExactly(VIOLATED, HOLDS, UNKNOWN);
    assertThat(monitor.findings().get(0).violation().time()).isEqualTo(10);
  }

  @Test
  void aFaultInArithmeticIsLocatedUnlessAGuardKeepsItAway() throws Exception {
    Finding finding = watch(COUNTER, "always forall At(n) : 6 / (3 - n) > 0", 5);
    assertThat(finding.verdict()).isEqualTo(UNKNOWN);
    assertThat(finding.settled()).isTrue();
    assertThat(finding.reason()).contains("step 3", "by zero");
    assertThat(finding.fault())
        .hasMessageContaining(":1:38:")
        .hasMessageContaining("divides an int by zero, in p at step 3");
    String guarded = "always (At(3) or forall At(n) : 6 / (3 - n) != 99)";
    assertThat(watch(COUNTER, guarded, 5).verdict()).isEqualTo(HOLDS);
  }

  @Test
  void aFaultIsMetAlsoWhereAWindowOpensBetweenTwoStates() throws Exception {
    assertThat(watch(COUNTER, "always[2.5, 9] forall At(n) : 6 / (2 - n) > 0", 5).fault())
        .hasMessageContaining("in p at step 2");
  }

  @Test
  void theReasonTellsAMissedDeadlineFromABadStateAndFromAGoodEnd() throws Exception {
    assertThat(watch(COUNTER, "eventually[0, 4] At(5)", 9).reason())
        .isEqualTo("its time has run out");
    assertThat(watch(COUNTER, "always[0, 5] not At(5)", 9).reason()).isEqualTo("a state breaks it");
    assertThat(watch(COUNTER, "always At", 99).reason()).startsWith("true of the whole run");
  }

  @Test
  void ofTheObligationsThatHaveLongWaitedADeadlockBlamesTheOldest() throws Exception {
    String jobs =
        """
        atomic fun ctrl At(n) = 0; atomic fun ctrl Job(n) = 0; atomic fun ctrl Done(n) = 0;
        fun react order(n) = At(n) --> At(n + 1) | Job(n) where n < 50;
        fun react idle(n) = At(n) --> At(n + 1) where n >= 50 and n < 55;
        big s = At(7);
        begin brs init s; rules = [{order(_), idle(_)}]; end
        """;

    Finding finding = watch(jobs, "always forall Job(n) : eventually Done(n)", 99);

    assertThat(finding.violation().values()).isEqualTo(Map.of("n", new Value.Int(7)));
  }

  @Test
  void thePatternsOfPropertiesThatAreLeftOutAreNotWatched() {
    PropertyFile file =
        PropertyFile.parse(
            "property p = always At(1); property q = always forall a@At(n) : next a@At;",
            BigLanguage.parse(COUNTER));

    assertThat(watcherOf(Monitor.of(file)).motifs()).hasSize(3);
    assertThat(watcherOf(Monitor.of(file.only("p"))).motifs()).hasSize(1);
    assertThat(watcherOf(Monitor.of(file.only("q"))).motifs()).hasSize(2);
  }

  @Test
  void anUntilBetweenTemporalFormulasDoesNotGrowWithTheRun() throws Exception {
    String endless = COUNTER.replace("n < 10", "n >= 0");
    String formula =
        "(eventually[0, 5] At(-1) or eventually At(-2)) until (always At and next At(-3))";
    assertThat(watch(endless, formula, 20_000).verdict()).isEqualTo(UNKNOWN);
  }

  @Test
  void aMonitorServesOneMachineOfItsOwnModel() {
    ModelFile file = BigLanguage.parse(COUNTER);
    Monitor monitor = Monitor.of(PropertyFile.parse("property p = true;", file));
    assertThat(monitor.findings().get(0).verdict()).isEqualTo(UNKNOWN);
    Machine.Builder builder = Machine.builder(file.model()).watch(monitor);
    builder.start().close();
    assertThatThrownBy(builder::start).hasMessageContaining("watches one run");
    assertThatThrownBy(
            () -> Machine.builder(BigLanguage.parse(Models.ENDLESS).model()).watch(monitor))
        .hasMessageContaining("another model");
  }

  @Test
  void aHistoryKnowsWhenEachNodeWasCreatedAndDeleted() throws Exception {
    ModelFile file =
        BigLanguage.parse(
            """
            atomic fun ctrl At(n) = 0; atomic ctrl Flag = 0;
            react wait = At(0) --> At(1);
            react raise = At(1) --> At(2) | Flag;
            react lower = At(2) | Flag --> At(3);
            big s = At(0);
            begin brs init s; rules = [{wait, raise, lower}]; end
            """);
    List<Reaction> run = new ArrayList<>();
    try (Machine machine = Machine.builder(file.model()).onReaction(run::add).start()) {
      machine.run(3);
    }
    History history = fold(file, run);
    assertThat(history.steps()).isEqualTo(3);
    assertThat(history.lifetime(0)).contains(new History.Lifetime(0, Double.POSITIVE_INFINITY));
    assertThat(history.lifetime(run.get(1).created().get(0))).contains(new History.Lifetime(2, 3));
    assertThat(history.lifetime(99)).isEmpty();
  }

  private static Update setting(double time, int value) {
    return new Update(
        time, List.of(new Edit.SetArgument(new Handle.Identity(0), 0, new Value.Int(value))));
  }

  private static Finding watch(String model, String formula, int steps) throws Exception {
    ModelFile file = BigLanguage.parse(model);
    PropertyFile properties = PropertyFile.parse("property p = " + formula + ";", file);
    Monitor monitor = Monitor.of(properties).keepGoing();
    List<Reaction> run = new ArrayList<>();
    try (Machine machine =
        Machine.builder(file.model()).watch(monitor).onReaction(run::add).start()) {
      machine.run(steps);
    }
    assertThat(fold(file, run).check(properties))
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> a.getMessage().equals(b.getMessage()), ModelException.class)
        .isEqualTo(monitor.findings());
    return monitor.findings().get(0);
  }

  private static History fold(ModelFile file, List<Reaction> run) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    TraceWriter writer = new TraceWriter(bytes, new TraceHeader(0, 1, "subtree", Map.of()));
    for (Reaction reaction : run) {
      writer.write(reaction);
    }
    writer.flush();
    return History.fold(
        file.model(), TraceReader.open("run", new ByteArrayInputStream(bytes.toByteArray())));
  }
}
