package org.dbam.analysis.internal.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.analysis.internal.state.States.ARC;
import static org.dbam.analysis.internal.state.States.BOND;
import static org.dbam.analysis.internal.state.States.BOX;
import static org.dbam.analysis.internal.state.States.TAG_AA;
import static org.dbam.analysis.internal.state.States.TAG_BB;
import static org.dbam.analysis.internal.state.States.graph;
import static org.dbam.analysis.internal.state.States.regular;
import static org.dbam.analysis.internal.state.States.rings;
import static org.dbam.analysis.internal.state.States.shuffled;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;
import org.dbam.core.Model;
import org.dbam.core.internal.store.Labels;
import org.dbam.oracle.Isomorphism;
import org.dbam.oracle.RandomModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormTest {
  private final Random random = new Random(1);

  @Test
  void smallStatesHaveEqualFormsExactlyIfTheyAreEqual() {
    List<Control> controls = List.of(BOX, BOND, TAG_AA, TAG_BB);

    agreesWithTheOracle(250, () -> States.small(2, controls, random));
    agreesWithTheOracle(250, () -> States.small(4, List.of(BOX, BOX, BOX, TAG_AA), random));
  }

  @ParameterizedTest
  @CsvSource({"12, 2", "6, 3", "8, 3", "5, 4"})
  void regularGraphsHaveEqualFormsExactlyIfTheyAreEqual(int vertices, int degree) {
    agreesWithTheOracle(120, () -> graph(BOND, regular(vertices, degree, random)));
  }

  /** Hashes cannot tell such siblings apart, and only some of them can be exchanged. */
  @Test
  void likeSiblingsWithEdgesOfTheirOwnHaveEqualFormsExactlyIfTheyAreEqual() {
    agreesWithTheOracle(150, () -> States.boxedRings(3, 2, random));
    agreesWithTheOracle(100, () -> States.boxedRings(2, 4, random));
  }

  @Test
  void aFormHoldsItsWholeState() {
    for (long seed = 0; seed < 200; seed++) {
      Model model = RandomModels.model(seed);
      Codebook codebook = new Codebook(model.initial());
      Workbench bench = new Workbench(new Labels(model.signature()), codebook);
      bench.load(model.initial());
      Form form = bench.form();

      assertThat(Isomorphism.equal(codebook.state(form), model.initial())).isTrue();
      bench.load(form);
      assertThat(bench.form()).isEqualTo(form);
      bench.load(shuffled(model.initial(), random));
      assertThat(bench.form()).isEqualTo(form);
    }
  }

  @Test
  void theNumberingOfLabelsPlaysNoPartEvenIfHashesCollide() {
    List<Control> controls = new ArrayList<>(List.of(BOX, BOND, ARC, TAG_AA, TAG_BB));
    for (int trial = 0; trial < 500; trial++) {
      Bigraph state = States.small(7, controls, random);
      List<Bigraph> decoded = new ArrayList<>();
      for (int thread = 0; thread < 2; thread++) {
        Labels labels = new Labels(States.SIGNATURE);
        Collections.shuffle(controls, random);
        controls.forEach(labels::of);
        Codebook codebook = new Codebook(state);
        Workbench bench = new Workbench(labels, codebook);
        bench.load(shuffled(state, random));
        decoded.add(codebook.state(bench.form()));
      }
      assertThat(decoded.get(0)).isEqualTo(decoded.get(1));
    }
  }

  @Test
  void ringsAreToldApartThoughEveryNodeLooksTheSame() {
    areAllDifferent(
        Stream.of(rings(600), rings(300, 300), rings(299, 301), rings(200, 200, 200), rings(1, 599))
            .flatMap(pairs -> Stream.of(graph(BOND, pairs), graph(ARC, pairs)))
            .toList());
  }

  /** The rook's graph and Shrikhande's are strongly regular, with the same parameters. */
  @Test
  void stronglyRegularGraphsAndTheirUnionsAreToldApart() {
    BiPredicate<Integer, Integer> rook = (a, b) -> a / 4 == b / 4 || a % 4 == b % 4;
    BiPredicate<Integer, Integer> shrikhande =
        (a, b) -> List.of(1, 3, 4, 12, 5, 15).contains((a / 4 - b / 4 & 3) * 4 + (a - b & 3));
    List<Bigraph> states = new ArrayList<>();
    for (boolean joined : new boolean[] {false, true}) {
      for (int rooks = 0; rooks <= 2; rooks++) {
        int border = 16 * rooks;
        states.add(
            graphOf(
                32,
                (a, b) ->
                    a / 16 == b / 16
                        ? (a < border ? rook : shrikhande).test(a % 16, b % 16)
                        : joined));
      }
    }

    areAllDifferent(states);
  }

  @Test
  void graphsWithAFactorialOfSymmetriesAreLabelled() {
    areAllDifferent(
        List.of(
            graphOf(20, (a, b) -> true),
            graphOf(20, (a, b) -> a / 2 != b / 2),
            graphOf(24, (a, b) -> a % 2 != b % 2),
            graphOf(128, (a, b) -> Integer.bitCount(a ^ b) == 1),
            graph(BOND, rings(IntStream.range(0, 2000).map(i -> 3 + i % 2).toArray()))));
  }

  /** Burnside's lemma gives these numbers of oriented rings, up to rotation and reflection. */
  @ParameterizedTest
  @CsvSource({"3, 2", "4, 4", "5, 4", "6, 9", "8, 22"})
  void orderedPortsTellTheOrientationsOfARingApart(int length, int orientations) {
    Workbench bench = bench(graph(ARC, rings(length)));
    Stream<Form> forms =
        IntStream.range(0, 1 << length)
            .mapToObj(
                turned -> {
                  List<int[]> arcs = rings(length);
                  arcs.replaceAll(a -> (turned >> a[0] & 1) == 0 ? a : new int[] {a[1], a[0]});
                  return form(bench, shuffled(graph(ARC, arcs), random));
                });

    assertThat(forms.distinct()).hasSize(orientations);
  }

  @Test
  void deepAndBushyTreesNeedNoStack() {
    areAllDifferent(List.of(tree(100_000, 1, 2), tree(100_000, 1, 1), tree(16_382, 2, 2)));
  }

  /** Returns a forest of boxes with some roots, in which each node has some children. */
  private static Bigraph tree(int nodes, int children, int roots) {
    Bigraph.Builder state = Bigraph.builder();
    int region = state.addRegion();
    for (int node = 0; node < nodes; node++) {
      state.addNode(BOX, node < roots ? region : (node - roots) / children);
    }
    return state.build();
  }

  private static Bigraph graphOf(int vertices, BiPredicate<Integer, Integer> adjacent) {
    List<int[]> pairs = new ArrayList<>();
    for (int a = 0; a < vertices; a++) {
      for (int b = 0; b < a; b++) {
        if (adjacent.test(a, b)) {
          pairs.add(new int[] {a, b});
        }
      }
    }
    return graph(BOND, pairs);
  }

  private void areAllDifferent(List<Bigraph> states) {
    Workbench bench = bench(states.get(0));
    List<Form> forms = states.stream().map(state -> form(bench, state)).toList();

    assertThat(forms).doesNotHaveDuplicates();
    for (int round = 0; round < 2; round++) {
      assertThat(states.stream().map(state -> form(bench, shuffled(state, random))).toList())
          .isEqualTo(forms);
    }
  }

  private void agreesWithTheOracle(int count, Supplier<Bigraph> source) {
    List<Bigraph> states = Stream.generate(source).limit(count).toList();
    Workbench bench = bench(states.get(0));
    Map<Form, Bigraph> known = new HashMap<>();
    for (Bigraph state : states) {
      Form form = form(bench, state);
      assertThat(form(bench, shuffled(state, random))).isEqualTo(form);
      if (known.containsKey(form)) {
        assertThat(Isomorphism.equal(state, known.get(form))).isTrue();
      } else {
        assertThat(known.values()).noneMatch(other -> Isomorphism.equal(state, other));
        known.put(form, state);
      }
    }
    assertThat(known.size()).as("both answers occur").isBetween(2, count - 1);
  }

  private static Workbench bench(Bigraph state) {
    return new Workbench(new Labels(States.SIGNATURE), new Codebook(state));
  }

  private static Form form(Workbench bench, Bigraph state) {
    bench.load(state);
    return bench.form();
  }
}
