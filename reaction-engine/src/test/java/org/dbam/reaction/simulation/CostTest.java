package org.dbam.reaction.simulation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dbam.core.Model;
import org.dbam.core.internal.store.Labels;
import org.dbam.embedding.internal.graph.Walker;
import org.dbam.embedding.internal.seek.Lead;
import org.dbam.partitioning.internal.Ref;
import org.dbam.partitioning.internal.TapeReader;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.partitioning.internal.view.FactTape;
import org.dbam.partitioning.internal.view.Facts;
import org.dbam.partitioning.internal.view.Holding;
import org.dbam.partitioning.internal.view.SurveyMessage.Tell;
import org.dbam.reaction.Summary;
import org.dbam.reaction.internal.member.Caravan;
import org.dbam.reaction.internal.member.Order;
import org.dbam.reaction.internal.member.Program;
import org.dbam.reaction.internal.member.Reply;
import org.dbam.reaction.internal.member.Tuning;
import org.dbam.reaction.internal.policy.Policies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a run costs, counted in messages and draws, which do not depend on the computer. */
class CostTest {
  private static final Model MARKET =
      Models.of(
          "par(5000, P.(A | A | A)) | par(5000, Q.(B | B))",
          "P.(A | id) || Q.(B | id) --> P.(B | id) || Q.(A | id)",
          "P.(B | id) || Q.(A | id) --> P.(A | id) || Q.(B | id)");
  private final List<Message> messages = new ArrayList<>();

  @Test
  void aSpanningReactionFetchesOnlyWhatItTouchesAndNoRuleIsSearchedFor() {
    Model model =
        Models.of(
            "par(1000, P.(A | A | A)) | par(1000, Q.(B | B))",
            "P.(A | id) || Q.(B | id) --> P.(B | id) || Q.(A | id)");
    Summary summary = watched(model, 3, "subtree").runUnchecked(500);
    long fetched = fetched(model).size();
    assertThat(summary.traffic().distributed()).isGreaterThan(400);
    assertThat(fetched).isBetween(400L, 4 * 600L);
    assertThat(all(Order.Seek.class)).isEmpty();
    assertThat(all(Lead.class)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 8})
  void aWalkBringsWhatItsNodesLookLikeSoThatNobodyHasToBeAsked(int members) {
    String three = "P.(%s | id) || Q.(%s | id) || R.C";
    Model model =
        Models.of(
            "par(1000, P.(A | A)) | par(1000, Q.(B | B)) | par(1000, R.C)",
            three.formatted("A", "B") + " --> " + three.formatted("B", "A"));
    Summary summary = watched(model, members, "subtree").runUnchecked(500);

    assertThat(summary.traffic().distributed()).isGreaterThan(400);
    assertThat(all(Tell.class)).isEmpty();
  }

  @Test
  void spanningReactionsOfALargeStateShareTheirMessages() {
    Trial trial = watched(MARKET, 2, "subtree");
    messages.clear();
    Summary summary = trial.runUnchecked(20_000);

    assertThat(summary.traffic().distributed()).isGreaterThan(10_000);
    assertThat(summary.traffic().aborts()).isLessThan(2000);
    assertThat(messages).hasSizeLessThan(2000);
  }

  @Test
  void sumsAtTheTopAreExactAgainOnceARunHasPaused() {
    Trial trial = Trial.fragile(MARKET, 3, "subtree", Policies.RANDOM, Tuning.STANDARD, 1);
    Map<String, Long> fired = trial.runUnchecked(3000).rules();
    double sold = fired.get("r0") - fired.get("r1");

    assertThat(candidates(trial, 0)).isCloseTo((15_000 - sold) * (10_000 - sold), within(0.5));
    assertThat(candidates(trial, 1)).isCloseTo(sold * sold, within(0.5));
  }

  @Test
  void sumsAtTheTopThatOnlyWaverAreNotToldToEveryone() {
    Model model = Models.of("par(2000, A | B | C)", "A || C --> B || C", "B || C --> A || C");
    Trial trial = watched(model, 16, "hash");
    long before = trial.runUnchecked(0).traffic().suggests();
    long told = trial.runUnchecked(10_000).traffic().suggests() - before;

    assertThat(told).isLessThan(10L * 16 * 15);
  }

  @Test
  void aReactionInLockstepConcernsOnlyTheMembersThatItTouches() {
    Model model =
        Models.whole(
            "atomic ctrl A = 0; react r = A -[1.0]-> A; big s = par(320, A);"
                + " begin sbrs init s; rules = [{r}]; end");
    Trial trial = watched(model, 32, "subtree");
    messages.clear();

    assertThat(trial.runUnchecked(1000).reactions()).isEqualTo(1000);
    assertThat(messages).hasSizeLessThan(3000);
  }

  @Test
  void aParameterThatStaysOrMovesWholeIsNotRead() {
    Model model =
        Models.of(
            "R.P.par(2000, A) | R.1 | R.1",
            "R.(P.id | id) || R.id --> R.id || R.(P.id | id) @[1, 0, 2]");
    watched(model, 3, "hash").runUnchecked(100);
    assertThat(fetched(model)).isNotEmpty().doesNotContain("A");
  }

  @Test
  void interchangeableAtomsTravelAsOne() {
    Summary small = watched(Models.of("par(30, A | B)", "A | B --> C"), 3, "hash").runUnchecked(0);
    Summary large =
        watched(Models.of("par(9000, A | B)", "A | B --> C"), 3, "hash").runUnchecked(0);
    // Each of three members tells the two others its sums of A and of B.
    assertThat(large.traffic().suggests()).isEqualTo(small.traffic().suggests()).isEqualTo(12);
  }

  @Test
  void deadCandidatesAreDrawnOnceAndNotAtEveryReaction() {
    Model model = Models.of("par(5000, P.B) | P.A", "P.id --> P.id if A in param");
    watched(model, 1, "subtree").runUnchecked(5000);
    assertThat(nulls()).isBetween(1L, 30_000L);
  }

  @Test
  void aDeadlockAmongNullEventsIsProvedAcrossMembers() {
    Model model = Models.of("par(200, P.B)", "P.id || P.id --> Q.id || Q.id if A in param");
    Summary summary = watched(model, 3, "hash").runUnchecked(10);
    assertThat(summary.stopped()).isEqualTo(Summary.Stop.DEADLOCK);
    assertThat(all(Lead.class)).isNotEmpty();
  }

  @Test
  void aDozenLikeSiblingsAreChosenWithoutANullEvent() {
    Model model = Models.of("P.par(13, A)", "P.(par(12, A) | id) --> P.(par(12, A) | id)");
    Trial trial = watched(model, 2, "hash");
    assertThat(trial.match()).containsEntry("r0", 13L);
    assertThat(trial.runUnchecked(50).reactions()).isEqualTo(50);
    assertThat(nulls()).isZero();
  }

  @Test
  void occurrencesAreCountedFromTheSumsWhereEveryCandidateIsOne() {
    Model model =
        Models.of(
            "par(70000, A) | par(70000, B) | par(3000, P.C) | par(3000, Q.L{x})",
            "A | B --> C",
            "A | A --> C",
            "P.C || Q.L{x} --> P.1 || Q.L{x}");
    assertThat(watched(model, 3, "hash").match())
        .containsEntry("r0", 4_900_000_000L)
        .containsEntry("r1", 2_449_965_000L)
        .containsEntry("r2", 9_000_000L);
    assertThat(all(Lead.class)).isEmpty();
  }

  @Test
  void aPredicateWithAMissingPartIsNotSoughtBesideEveryMatchOfTheRest() {
    Model model =
        Models.whole(
            "big s = par(500, P.A) | par(600, Q.B | C); big p = P.A || Q.C; big q = P.A || Q.B; begin brs init s; rules = []; preds = {p, q}; end");
    Summary summary = watched(model, 2, "subtree").runUnchecked(0);
    assertThat(summary.predicates())
        .extracting(predicate -> predicate.label())
        .containsExactly("q");
    assertThat(all(Order.Seek.class)).last().matches(seek -> seek.quests().size() == 1);
  }

  @Test
  void nodesWithManyPortsCostNoPowerOfTwo() {
    String own = IntStream.range(0, 30).mapToObj(port -> "x" + port).collect(joining(", "));
    String ions =
        "H{%1$s, %2$s} | H{%3$s, %2$s}"
            .formatted(own, own.replace('x', 's'), own.replace('x', 'y'));
    Model model =
        Models.whole(
            "atomic ctrl H = 60; react r = %1$s --> %1$s; big s = %1$s; begin brs init s; rules = [{r}]; end"
                .formatted(ions));
    Trial trial = watched(model, 1, "subtree");
    assertThat(trial.match()).containsEntry("r", 1L);
    assertThat(trial.runUnchecked(3).reactions()).isEqualTo(3);
  }

  @Test
  void aLockInTheContextDoesNotCostAllWhoWaitForIt() {
    Model model = Models.of("par(5000, A)", "A --> B if !B in ctx", "B --> A");
    assertThat(watched(model, 1, "subtree").runUnchecked(1000).rules()).containsEntry("r0", 500L);
    assertThat(nulls()).isLessThanOrEqualTo(500);
  }

  @Test
  void fortyLikeNodesInAConditionCostNoPowerOfTwo() {
    Model model =
        Models.of("P.par(40, A) | P.(par(39, A) | B)", "P.id --> Q.id if par(40, A) in param");
    assertThat(watched(model, 1, "subtree").runUnchecked(5).reactions()).isEqualTo(1);
  }

  @Test
  void sumsBeyondALongStillGiveLegalRuns() {
    Model model = Models.of("par(20000, A)", "ppar(8, A) --> ppar(8, B)");
    assertThat(watched(model, 2, "subtree").runUnchecked(100).reactions()).isEqualTo(100);
  }

  @Test
  void aFamilyIsOneGuestUnlessItsParameterShapesTheRedex() {
    Model model =
        Models.withFamilies(
            "K(0)",
            "fun react up(n) = K(n) --> K(n + 1); fun react eat(n) = par(n, A) --> B;",
            "int x = [0:1:999]; int y = {1, 2, 3};",
            "up(x), eat(y)");
    assertThat(new Program(model).guests())
        .extracting(guest -> guest.name())
        .containsExactly("up", "eat", "eat", "eat");
    assertThat(watched(model, 1, "subtree").runUnchecked(5000).reactions()).isEqualTo(1000);
  }

  @Test
  void nothingRecursesOnTheDepthOfAState() {
    Model model =
        Models.of(
            "R." + "P.".repeat(50_000) + "A | B",
            "R.id | B --> R.id | Q.id @[0, 0] if A in param",
            "R.id | Q.id --> C @[]");
    Summary summary = watched(model, 2, "subtree").runUnchecked(5);
    assertThat(summary.reactions()).isEqualTo(2);
    assertThat(summary.nodes()).isEqualTo(1);
  }

  private Trial watched(Model model, int members, String partition) {
    return new Trial(
        model,
        members,
        partition,
        Tuning.STANDARD,
        1,
        message -> {
          messages.add(message);
          return message;
        });
  }

  private <T> List<T> all(Class<T> kind) {
    return messages.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Returns the control of each node that one member has described to another. */
  private List<String> fetched(Model model) {
    Labels labels = new Labels(model.signature());
    List<String> controls = new ArrayList<>();
    Facts collector =
        new Facts() {
          @Override
          public void node(
              long identity, int member, int label, long process, Ref parent, Ref[] links) {
            controls.add(labels.control(label).toString());
          }

          @Override
          public void holding(int member, Holding holding) {}
        };
    Stream.concat(
            all(Tell.class).stream().map(Tell::facts),
            all(Caravan.class).stream().map(Caravan::facts))
        .forEach(
            tape -> FactTape.read(new TapeReader(tape, labels), tape.bytes().length, collector));
    return controls;
  }

  private static double candidates(Trial trial, int guest) {
    return trial.site().network.members().stream()
        .mapToDouble(member -> new Walker(member.graph(), null, null, null).candidates(guest))
        .sum();
  }

  private long nulls() {
    return all(Reply.Report.class).stream().mapToLong(r -> r.tally().nulls()).max().orElseThrow();
  }

  @Test
  void aSumStaysExactAsItPassesWhatAnIntHolds() {
    long each = 46_345;
    Model model = Models.of("par(%d, A) | par(%1$d, B)".formatted(each), "A | B --> C | C");
    Trial trial = new Trial(model, 1, "subtree", Tuning.STANDARD, 1);
    for (long left = each - 1; left > each - 16; left--) {
      trial.runUnchecked(1);
      assertThat(trial.members().get(0).soloist().candidates(0)).isEqualTo((double) left * left);
    }
  }

  @Test
  void drawsInOneCrowdedPlaceDoNotAllStartAtItsOwner() {
    Model model = Models.of("par(400, A | B)", "A | B --> A | A", "A | B --> B | B");
    Trial trial = new Trial(model, 8, "subtree", Tuning.STANDARD, 1);
    assertThat(trial.match()).containsEntry("r0", 400L * 400);
    assertThat(trial.members())
        .allSatisfy(
            member ->
                assertThat(member.soloist().candidates(0)).isCloseTo(20_000, within(10_000.0)));
  }
}
