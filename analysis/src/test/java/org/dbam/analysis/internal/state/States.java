package org.dbam.analysis.internal.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;
import org.dbam.core.Family;
import org.dbam.core.Value;

/** States that are hard to tell apart, and too large or too many to write as text. */
final class States {
  static final Control BOX = control(new Family("Box", 0, 0, false));
  static final Control BOND = control(new Family("Bond", 0, 2, false));
  static final Control ARC = control(new Family("Arc", 0, 2, false, true));

  private static final Family TAG = new Family("Tag", 1, 1, false);

  /** These two are spelt differently, and have the same hash. */
  static final Control TAG_AA = new Control(TAG, List.of(new Value.Text("Aa")));

  static final Control TAG_BB = new Control(TAG, List.of(new Value.Text("BB")));

  static final List<Family> SIGNATURE = List.of(BOX.family(), BOND.family(), ARC.family(), TAG);

  private States() {}

  /** Returns a graph, with a closed edge for each vertex and a node for each pair. */
  static Bigraph graph(Control control, List<int[]> pairs) {
    Bigraph.Builder state = Bigraph.builder();
    int region = state.addRegion();
    IntStream.range(0, 2 * pairs.size()).forEach(vertex -> state.addEdge());
    pairs.forEach(pair -> state.addNode(control, region, pair));
    return state.build();
  }

  static List<int[]> rings(int... lengths) {
    List<int[]> pairs = new ArrayList<>();
    for (int length : lengths) {
      int first = pairs.size();
      for (int at = 0; at < length; at++) {
        pairs.add(new int[] {first + at, first + (at + 1) % length});
      }
    }
    return pairs;
  }

  /** Returns a regular multigraph, by pairing off the stubs of its vertices. */
  static List<int[]> regular(int vertices, int degree, Random random) {
    List<Integer> stubs = shuffledRange(vertices * degree, random);
    return IntStream.range(0, stubs.size() / 2)
        .mapToObj(i -> new int[] {stubs.get(2 * i) / degree, stubs.get(2 * i + 1) / degree})
        .toList();
  }

  /** Returns boxes of arcs that form rings, which in half of all cases keep to their boxes. */
  static Bigraph boxedRings(int boxes, int arcsInEach, Random random) {
    Bigraph.Builder state = Bigraph.builder();
    int region = state.addRegion();
    int arcs = boxes * arcsInEach;
    IntStream.range(0, arcs).forEach(arc -> state.addEdge());
    int reach = random.nextBoolean() ? arcsInEach : arcs;
    List<Integer> heads = new ArrayList<>(IntStream.range(0, arcs).boxed().toList());
    for (int first = 0; first < arcs; first += reach) {
      Collections.shuffle(heads.subList(first, first + reach), random);
    }
    for (int first = 0; first < arcs; first += arcsInEach) {
      int box = state.addNode(BOX, region);
      for (int arc = first; arc < first + arcsInEach; arc++) {
        state.addNode(ARC, box, arc, heads.get(arc));
      }
    }
    return state.build();
  }

  /** Returns a small forest over few controls and links, so that two are often equal. */
  static Bigraph small(int nodes, List<Control> controls, Random random) {
    Bigraph.Builder state = Bigraph.builder();
    state.addRegion();
    state.addRegion();
    int[] links = {state.addName("x"), state.addEdge(), state.addEdge(), state.addEdge()};
    for (int node = 0; node < nodes; node++) {
      Control control = controls.get(random.nextInt(controls.size()));
      int[] ports = random.ints(control.family().arity(), 0, 4).map(i -> links[i]).toArray();
      state.addNode(control, random.nextInt(node + 2) - 2, ports);
    }
    return state.build();
  }

  /** Returns an equal state, with its nodes and unordered ports in another order. */
  static Bigraph shuffled(Bigraph state, Random random) {
    Bigraph.Builder copy = Bigraph.builder();
    IntStream.range(0, state.regions()).forEach(region -> copy.addRegion());
    int[] links = new int[state.links()];
    for (int link : shuffledRange(links.length, random)) {
      String name = state.outerName(link);
      links[link] = name == null ? copy.addEdge() : copy.addName(name);
    }
    int[] depths = new int[state.nodes()];
    Arrays.setAll(depths, node -> state.parent(node) < 0 ? 0 : depths[state.parent(node)] + 1);
    List<Integer> order = shuffledRange(state.nodes(), random);
    order.sort(Comparator.comparingInt(node -> depths[node]));
    int[] nodes = new int[state.nodes()];
    for (int node : order) {
      Family family = state.control(node).family();
      int turn = family.ordered() ? 0 : random.nextInt(2);
      int[] ports = new int[family.arity()];
      Arrays.setAll(ports, port -> links[state.link(node, (port + turn) % ports.length)]);
      int parent = state.parent(node);
      nodes[node] = copy.addNode(state.control(node), parent < 0 ? parent : nodes[parent], ports);
    }
    return copy.build();
  }

  private static List<Integer> shuffledRange(int size, Random random) {
    List<Integer> numbers = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(numbers, random);
    return numbers;
  }

  private static Control control(Family family) {
    return new Control(family, List.of());
  }
}
