package org.dbam.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.dbam.analysis.Checks.check;
import static org.dbam.analysis.Checks.graph;
import static org.dbam.analysis.Checks.replay;
import static org.dbam.analysis.Checks.rules;

import java.util.List;
import java.util.stream.LongStream;
import org.dbam.analysis.Finding.Culprit;
import org.dbam.core.Bigraph;
import org.dbam.core.Value;
import org.dbam.oracle.RandomModels;
import org.dbam.reaction.Reaction;
import org.dbam.rules.BigLanguage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CounterexampleTest {
  /** Few, since some models double in size at each step. */
  private static final int STATES = 10;

  static LongStream seeds() {
    return LongStream.range(0, Integer.getInteger("seeds", 50));
  }

  /** The models have priorities, instantaneous and open rules, rates, weights and actions. */
  @ParameterizedTest
  @MethodSource("seeds")
  void thePathsAndLassosOfARandomModelReplay(long seed) {
    String model = RandomModels.wholeLanguage(seed);

    Counterexample path = check(model, "next next false").counterexample();
    Conclusion lasso = check(model, "eventually deadlock", STATES);

    assertThat(path.steps().size() == 2 || path.deadlock()).isTrue();
    assertThat(lasso.counterexample() != null && lasso.counterexample().loop().isPresent())
        .isEqualTo(hasCycle(Models.explorer(model).maxStates(STATES).explore()));
  }

  @Test
  void instantaneousReactionsAreIncludedFromTheStateAsWrittenAndTakeNoTime() {
    String model =
        """
        atomic ctrl Atom = 0; atomic ctrl Ash = 0; atomic ctrl Dust = 0;
        react decay = Atom -[2.0]-> Ash; react sweep = Ash -[inf]-> Dust;
        big s = Atom | Atom | Ash;
        begin sbrs init s; rules = [ (sweep), {decay} ]; end
        """;

    Counterexample run = check(model, "always (Atom and not Ash)").counterexample();

    assertThat(rules(run)).containsExactly("sweep", "decay", "sweep", "decay", "sweep");
    assertThat(run.steps()).containsExactly(1, 3);
    assertThat(run.reactions().stream().map(Reaction::time))
        .containsExactly(0.0, 0.25, 0.25, 0.75, 0.75);
  }

  @Test
  void aPathIsKeptEvenWhereSettlingDependsOnTheOrderOfNodes() {
    for (String order : List.of("K(1) | K(2) | K(3)", "K(3) | K(2) | K(1)", "K(2) | K(3) | K(1)")) {
      String model =
          """
          atomic ctrl Go = 0; atomic ctrl Pick = 0; atomic fun ctrl K(n) = 0; ctrl Box = 0;
          react go = Go --> Pick; fun react pick(n) = Pick | K(n) --> Box.K(n);
          big s = Go | %s;
          begin brs init s; rules = [ (pick(_)), {go} ]; end
          """
              .formatted(order);

      Counterexample run = check(model, "always not Box.K(n)").counterexample();

      assertThat(rules(run)).containsExactly("go", "pick(" + run.values().get("n") + ")");
    }
  }

  @Test
  void laterStepsMatchTheIdentitiesThatEarlierOnesCreated() {
    String model =
        """
        atomic ctrl Hen = 0; atomic ctrl Egg = 1; big s = Hen;
        action lays react lay = Hen -[1.0]-> Hen | /e Egg{e} if !Egg{x} in ctx; end
        action eats react eat = /e Egg{e} -[1.0]-> 1; end
        begin nbrs init s; rules = [ {lay, eat} ]; end
        """;

    Counterexample run = check(model, "eventually always not Egg").counterexample();

    assertThat(rules(run)).containsExactly("lay", "eat");
    assertThat(run.loop()).hasValue(0);
    Reaction eat = run.reactions().get(1);
    assertThat(run.reactions().get(0).created())
        .containsExactly(eat.links().get(0), eat.nodes().get(0));
  }

  @Test
  void theMatchThatIsToBlameHasItsRealIdentities() {
    String model =
        """
        ctrl Tank = 0; atomic fun ctrl Level(n) = 0; atomic ctrl Tap = 0;
        fun react fill(n) = Tank.(Tap | Level(n)) --> Tank.(Tap | Level(n + 1));
        big s = Tank.Level(1) | Tank.(Tap | Level(0)) | Tank.Level(2);
        begin brs init s; rules = [ {fill(_)} ]; end
        """;

    Counterexample run =
        check(model, "always forall t@Tank.(Level(n) | id) : n < 3").counterexample();
    Bigraph last = replay(BigLanguage.parse(model).model(), run);

    assertThat(run.nodes())
        .containsExactly(new Culprit("t", "Tank", 2), new Culprit(null, "Level", 4));
    assertThat(run.values()).containsExactly(entry("n", new Value.Int(3)));
    assertThat(last.control(4).toString()).isEqualTo("Level(3)");
  }

  @Test
  void aLassoNamesTheValueThatItNeverServes() {
    Counterexample run =
        check(graph("0>7 7>1 1>0 1>1"), "always forall At(v) where v > 1 : next eventually At(v)")
            .counterexample();

    assertThat(run.loop()).hasValue(2);
    assertThat(run.values()).containsExactly(entry("v", new Value.Int(7)));
  }

  /** Says whether some walk is longer than there are states. */
  private static boolean hasCycle(TransitionSystem space) {
    List<Integer> ends = List.of(0);
    for (int step = 0; step < space.states(); step++) {
      ends =
          ends.stream()
              .flatMap(state -> space.transitionsFrom(state).stream())
              .map(Transition::target)
              .distinct()
              .toList();
    }
    return !ends.isEmpty();
  }
}
