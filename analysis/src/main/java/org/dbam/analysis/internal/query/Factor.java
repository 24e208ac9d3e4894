package org.dbam.analysis.internal.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;
import org.dbam.core.Family;
import org.dbam.embedding.internal.watch.Motif;
import org.dbam.embedding.internal.watch.Motif.Field;

/**
 * A tree of a motif whose matches combine freely with those of its other trees, as {@code S} does
 * in {@code S | I}. Such a motif is counted from its trees, and no match of the whole is ever
 * found.
 *
 * @param motif the tree, which reads its place if the trees are siblings
 * @param copies for each time that the whole has the tree, its nodes there
 */
record Factor(Motif motif, List<int[]> copies) {
  /** Fewer siblings than this have so few combinations that it is quicker to find them. */
  private static final int CROWD = 32;

  /**
   * Splits a motif without fields, or returns nothing if that would be wrong or of no use.
   *
   * <p>The trees must share no link, and be siblings or atomic, so that none can lie in another.
   * And no node may be the top of two, unless those are alike and single, and so counted by
   * choosing.
   */
  static List<Factor> of(Motif whole, Bigraph initial) {
    Bigraph pattern = whole.bigraph();
    int[] tops = IntStream.range(0, pattern.nodes()).filter(n -> pattern.parent(n) < 0).toArray();
    long regions = IntStream.of(tops).map(pattern::parent).distinct().count();
    boolean siblings = regions == 1;
    boolean apart =
        regions == tops.length
            && IntStream.of(tops).allMatch(top -> pattern.control(top).family().atomic());
    if (tops.length < 2
        || !(siblings || apart)
        || !pattern.innerNames().isEmpty()
        || sharesLink(pattern)
        || (siblings && !isCrowded(initial, pattern, tops))) {
      return List.of();
    }
    List<Factor> factors = new ArrayList<>();
    for (int top : tops) {
      int[] nodes =
          IntStream.range(0, pattern.nodes()).filter(n -> top(pattern, n) == top).toArray();
      Motif tree = tree(whole, nodes, siblings);
      Factor rival =
          factors.stream().filter(it -> mayShareTop(it.motif(), tree)).findAny().orElse(null);
      if (rival == null) {
        factors.add(new Factor(tree, new ArrayList<>(List.of(nodes))));
      } else if (siblings && isPlain(tree.bigraph()) && rival.motif().equals(tree)) {
        rival.copies().add(nodes);
      } else {
        return List.of();
      }
    }
    return factors;
  }

  private static int top(Bigraph pattern, int node) {
    int at = node;
    while (pattern.parent(at) >= 0) {
      at = pattern.parent(at);
    }
    return at;
  }

  private static boolean sharesLink(Bigraph pattern) {
    Map<Integer, Integer> topsByLink = new HashMap<>();
    for (int node = 0; node < pattern.nodes(); node++) {
      int top = top(pattern, node);
      for (int port = 0; port < pattern.control(node).family().arity(); port++) {
        if (topsByLink.computeIfAbsent(pattern.link(node, port), link -> top) != top) {
          return true;
        }
      }
    }
    return false;
  }

  /** Says whether a place of a state has many nodes of the families of some tops. */
  private static boolean isCrowded(Bigraph state, Bigraph pattern, int[] tops) {
    List<Family> families =
        IntStream.of(tops).mapToObj(top -> pattern.control(top).family()).toList();
    int[] degrees = new int[state.regions() + state.nodes()];
    for (int node = 0; node < state.nodes(); node++) {
      if (families.contains(state.control(node).family())
          && ++degrees[state.regions() + state.parent(node)] >= CROWD) {
        return true;
      }
    }
    return false;
  }

  private static boolean mayShareTop(Motif one, Motif other) {
    Control a = one.bigraph().control(0);
    Control b = other.bigraph().control(0);
    boolean open = one.open().contains(0) || other.open().contains(0);
    return open ? a.family().equals(b.family()) : a.equals(b);
  }

  /** Says whether a tree has one occurrence at most on any top. */
  private static boolean isPlain(Bigraph tree) {
    return tree.nodes() == 1 && tree.outerNames().size() == tree.links();
  }

  /** Copies some nodes, each of which comes after its parent, with names of their own. */
  private static Motif tree(Motif whole, int[] nodes, boolean placed) {
    Bigraph pattern = whole.bigraph();
    Bigraph.Builder tree = Bigraph.builder();
    int region = tree.addRegion();
    Map<Integer, Integer> links = new HashMap<>();
    for (int node : nodes) {
      int[] ports = new int[pattern.control(node).family().arity()];
      for (int port = 0; port < ports.length; port++) {
        String name = "x" + links.size();
        ports[port] =
            links.computeIfAbsent(
                pattern.link(node, port),
                link -> pattern.outerName(link) == null ? tree.addEdge() : tree.addName(name));
      }
      int parent = pattern.parent(node);
      tree.addNode(
          pattern.control(node), parent < 0 ? region : Arrays.binarySearch(nodes, parent), ports);
    }
    IntStream.range(0, pattern.sites())
        .map(site -> Arrays.binarySearch(nodes, pattern.siteParent(site)))
        .filter(holder -> holder >= 0)
        .forEach(tree::addSite);
    return new Motif(
        tree.build(),
        IntStream.range(0, nodes.length)
            .filter(at -> whole.open().contains(nodes[at]))
            .boxed()
            .toList(),
        placed ? List.of(new Field(0, Field.PLACE)) : List.of());
  }
}
