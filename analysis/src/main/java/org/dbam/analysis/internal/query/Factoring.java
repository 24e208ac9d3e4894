package org.dbam.analysis.internal.query;

import static org.dbam.core.internal.store.Store.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dbam.core.Bigraph;
import org.dbam.core.Family;
import org.dbam.embedding.internal.watch.Motif;
import org.dbam.embedding.internal.watch.Motif.Field;

/**
 * Splits a motif without fields into {@link Factor}s, one for each of its trees.
 *
 * <p>The trees must share no link, and be siblings or atomic, so that none can lie in another. And
 * no node may be the top of two, unless those are alike and single, and so counted by choosing.
 */
final class Factoring {
  /** Fewer siblings than this have so few combinations that it is quicker to find them. */
  private static final int CROWD = 32;

  private final Motif whole;
  private final Bigraph pattern;

  /**
   * The node that holds all the trees, as in {@code City.(S | I | id)}, or NONE. Each factor has
   * it.
   */
  private final int hull;

  private final int[] tops;
  private final boolean siblings;

  private Factoring(Motif whole) {
    this.whole = whole;
    pattern = whole.bigraph();
    int[] roots = nodes().filter(node -> pattern.parent(node) < 0).toArray();
    hull = roots.length == 1 && canHold(roots[0]) ? roots[0] : NONE;
    tops = hull == NONE ? roots : nodes().filter(node -> pattern.parent(node) == hull).toArray();
    siblings = IntStream.of(tops).map(pattern::parent).distinct().count() == 1;
  }

  /** Returns the factors, or none if they would be wrong, or of no use in a state. */
  static List<Factor> of(Motif whole, Bigraph initial) {
    Factoring factoring = new Factoring(whole);
    return factoring.isFree() && (!factoring.siblings || factoring.isCrowded(initial))
        ? factoring.factors()
        : List.of();
  }

  private boolean canHold(int node) {
    return hasOnlyNames(node)
        && IntStream.range(0, pattern.sites()).anyMatch(site -> pattern.siteParent(site) == node);
  }

  private boolean isFree() {
    boolean apart =
        IntStream.of(tops).map(pattern::parent).distinct().count() == tops.length
            && IntStream.of(tops).allMatch(top -> pattern.control(top).family().atomic());
    return tops.length > 1
        && (siblings || apart)
        && pattern.innerNames().isEmpty()
        && !sharesLink();
  }

  private List<Factor> factors() {
    List<Factor> factors = new ArrayList<>();
    for (int top : tops) {
      int[] nodes = nodes().filter(node -> node == hull || top(node) == top).toArray();
      Motif part = part(nodes);
      Factor rival =
          factors.stream().filter(it -> whole.mayShareImage(topOf(it), top)).findAny().orElse(null);
      if (rival == null) {
        factors.add(new Factor(part, new ArrayList<>(List.of(nodes))));
      } else if (siblings && isPlain(top) && rival.motif().equals(part)) {
        rival.copies().add(nodes);
      } else {
        return List.of();
      }
    }
    return factors;
  }

  private IntStream nodes() {
    return IntStream.range(0, pattern.nodes());
  }

  private IntStream links(int node) {
    return IntStream.range(0, pattern.control(node).family().arity())
        .map(port -> pattern.link(node, port));
  }

  /** Returns the top of a node's tree. The hull is its own. */
  private int top(int node) {
    int at = node;
    while (pattern.parent(at) >= 0 && pattern.parent(at) != hull) {
      at = pattern.parent(at);
    }
    return at;
  }

  private int topOf(Factor factor) {
    return factor.copies().get(0)[hull == NONE ? 0 : 1];
  }

  private boolean hasOnlyNames(int node) {
    return links(node).allMatch(link -> pattern.outerName(link) != null);
  }

  /** Says whether a tree has one occurrence at most on any top. */
  private boolean isPlain(int top) {
    return hasOnlyNames(top) && nodes().noneMatch(node -> pattern.parent(node) == top);
  }

  private boolean sharesLink() {
    Map<Integer, Integer> topsByLink = new HashMap<>();
    return nodes()
        .anyMatch(
            node ->
                links(node)
                    .anyMatch(
                        link ->
                            topsByLink.computeIfAbsent(link, unused -> top(node)) != top(node)));
  }

  /** Says whether a place of a state has many nodes of the families of the tops. */
  private boolean isCrowded(Bigraph state) {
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

  /** Copies some nodes, each of which comes after its parent, with names of their own. */
  private Motif part(int[] nodes) {
    Bigraph.Builder part = Bigraph.builder();
    int region = part.addRegion();
    Map<Integer, Integer> copied = new HashMap<>();
    for (int node : nodes) {
      int[] ports =
          links(node)
              .map(
                  link ->
                      copied.computeIfAbsent(
                          link,
                          unused ->
                              pattern.outerName(link) == null
                                  ? part.addEdge()
                                  : part.addName("x" + copied.size())))
              .toArray();
      int parent = pattern.parent(node);
      part.addNode(
          pattern.control(node), parent < 0 ? region : Arrays.binarySearch(nodes, parent), ports);
    }
    IntStream.range(0, pattern.sites())
        .map(site -> Arrays.binarySearch(nodes, pattern.siteParent(site)))
        .filter(holder -> holder >= 0)
        .forEach(part::addSite);
    Field place = new Field(0, hull == NONE ? Field.PLACE : Field.IDENTITY);
    return new Motif(
        part.build(),
        IntStream.range(0, nodes.length)
            .filter(at -> whole.open().contains(nodes[at]))
            .boxed()
            .toList(),
        siblings ? List.of(place) : List.of());
  }
}
