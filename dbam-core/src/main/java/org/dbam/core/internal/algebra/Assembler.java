package org.dbam.core.internal.algebra;

import static org.dbam.core.internal.Words.count;
import static org.dbam.core.internal.algebra.OuterNames.NONE;
import static org.dbam.core.internal.algebra.Places.beside;
import static org.dbam.core.internal.algebra.Places.inside;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;
import org.jspecify.annotations.Nullable;

/**
 * A stack machine for the algebra of bigraphs: push operands, apply operators, pop the result.
 *
 * <p>All operands share the same arrays, in the order in which they were pushed, and an operator
 * touches only their interfaces. A term of size n thus takes O(n) space and O(n log n) time however
 * it is bracketed, where the logarithm comes from finding the names that operands share.
 *
 * <p>Operands that do not fit cause an {@link IllegalArgumentException} whose message is meant for
 * the author of the term. The assembler is of no use after that.
 */
public final class Assembler {
  private final Places places = new Places();
  private final Links links = new Links();
  private final OuterNames outerNames = new OuterNames();

  /** The link of each port, node after node. */
  private final IntArrayList ports = new IntArrayList();

  /** The first item of each region, operand after operand. */
  private final IntArrayList regions = new IntArrayList();

  private final Deque<Operand> operands = new ArrayDeque<>();

  /** Pushes a copy of a bigraph, with closed edges of its own. */
  public void push(Bigraph bigraph) {
    Operand top = start(bigraph.regions());
    for (int link = 0; link < bigraph.links(); link++) {
      int copy = links.add();
      String name = bigraph.outerName(link);
      if (name != null) {
        outerNames.add(name, copy, top.firstLink);
      }
    }
    if (!bigraph.innerNames().isEmpty()) {
      bigraph.innerNames().forEach((name, link) -> top.addInnerName(name, top.firstLink + link));
    }
    int firstNode = places.size();
    for (int node = 0; node < bigraph.nodes(); node++) {
      Control control = bigraph.control(node);
      places.hang(places.add(control), anchor(top, firstNode, bigraph.parent(node)));
      for (int port = 0; port < control.family().arity(); port++) {
        ports.add(top.firstLink + bigraph.link(node, port));
      }
    }
    for (int site = 0; site < bigraph.sites(); site++) {
      top.addSite(anchor(top, firstNode, bigraph.siteParent(site)));
    }
  }

  private static int anchor(Operand operand, int firstNode, int place) {
    return place >= 0 ? inside(firstNode + place) : beside(operand.firstItem + ~place);
  }

  /** Pushes a node with a distinct name on each port. It holds a site unless it is atomic. */
  public void pushIon(Control control, List<String> names) {
    int arity = control.family().arity();
    if (names.size() != arity) {
      throw new IllegalArgumentException(
          "%s has %s, but is given %s"
              .formatted(
                  control.family().name(), count(arity, "port"), count(names.size(), "name")));
    }
    Operand top = start(0);
    int node = places.add(control);
    regions.add(node);
    for (int port = 0; port < arity; port++) {
      String name = names.get(port);
      int link = links.add();
      ports.add(link);
      if (!outerNames.add(name, link, top.firstLink)) {
        throw new IllegalArgumentException(
            "%s has %s on two ports; give them different names and join those, as in %2$s/{a, b}"
                .formatted(control.family().name(), name));
      }
    }
    if (!control.family().atomic()) {
      top.addSite(inside(node));
    }
  }

  /** Pushes regions that each hold a site, and links each inner name to the same outer name. */
  public void pushIdentity(int width, List<String> names) {
    Operand top = start(width);
    for (int region = 0; region < width; region++) {
      top.addSite(beside(top.firstItem + region));
    }
    for (String name : names) {
      int link = links.add();
      if (outerNames.add(name, link, top.firstLink)) {
        top.addInnerName(name, link);
      }
    }
  }

  /** Pushes one region that holds so many sites. */
  public void pushMerge(int sites) {
    pushPlacing(1, new int[checkCount(sites)]);
  }

  /** Pushes regions without nodes, where site i lies in region {@code siteRegions[i]}. */
  public void pushPlacing(int width, int... siteRegions) {
    Operand top = start(width);
    for (int region : siteRegions) {
      if (region < 0 || region >= width) {
        throw new IllegalArgumentException(
            "there is no region %d: the placing has %s, numbered from 0"
                .formatted(region, count(width, "region")));
      }
      top.addSite(beside(top.firstItem + region));
    }
  }

  /** Pushes one link and no region. Without an outer name, the link is a closed edge. */
  public void pushLink(@Nullable String outerName, List<String> innerNames) {
    Operand top = start(0);
    int link = links.add();
    if (outerName != null) {
      outerNames.add(outerName, link, top.firstLink);
    }
    for (String name : innerNames) {
      top.addInnerName(name, link);
    }
  }

  private Operand start(int emptyRegions) {
    checkCount(emptyRegions);
    Operand top = new Operand(places.size(), ports.size(), links.size(), regions.size());
    operands.push(top);
    for (int region = 0; region < emptyRegions; region++) {
      regions.add(places.add(null));
    }
    return top;
  }

  private static int checkCount(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("a count cannot be negative, and this one is " + count);
    }
    return count;
  }

  /** Replaces {@code a} and, above it, {@code b} by {@code a || b}. */
  public void parallelProduct() {
    Operand right = operands.pop();
    Operand left = operands.element();
    left.addSitesOf(right);
    shareNames(left, right);
  }

  /** Replaces {@code a} and {@code b} by {@code a | b}. */
  public void mergeProduct() {
    parallelProduct();
    int first = operands.element().firstRegion;
    if (regions.size() == first) {
      regions.add(places.add(null));
    }
    while (regions.size() > first + 1) {
      places.hang(regions.popInt(), beside(regions.getInt(first)));
    }
  }

  /** Replaces {@code a} and {@code b} by {@code a + b}. */
  public void tensor() {
    Operand right = operands.pop();
    Operand left = operands.element();
    int shared = outerNames.nextShared(left.firstLink);
    if (shared != NONE) {
      throw notDisjoint("outer", outerNames.name(shared));
    }
    checkDisjoint(left.innerNames, right.innerNames);
    left.addSitesOf(right);
    shareNames(left, right);
  }

  /** Replaces {@code a} and {@code b} by {@code a.b}. */
  public void nest() {
    Operand content = operands.pop();
    Operand outer = operands.element();
    fill(outer, content);
    shareNames(outer, content);
  }

  /** Replaces {@code a} and {@code b} by {@code a * b}. */
  public void compose() {
    Operand inner = operands.pop();
    Operand outer = operands.element();
    fill(outer, inner);
    outerNames.drain(inner.firstLink, (name, link) -> links.join(takeInnerName(outer, name), link));
    if (!outer.innerNames.isEmpty()) {
      throw new IllegalArgumentException(
          "the left operand has the inner name %s, but the right one has no such outer name"
              .formatted(outer.innerNames.keySet().iterator().next()));
    }
    outer.innerNames = inner.innerNames;
  }

  private static int takeInnerName(Operand outer, String name) {
    Integer link = outer.innerNames.isEmpty() ? null : outer.innerNames.remove(name);
    if (link == null) {
      throw new IllegalArgumentException(
          "the right operand has the outer name %s, but the left one has no such inner name"
              .formatted(name));
    }
    return link;
  }

  /** Joins outer names of the top operand into one link: the named one, or else a closed edge. */
  public void join(@Nullable String outerName, List<String> names) {
    int firstLink = operands.element().firstLink;
    int joined = links.add();
    int[] uses = new int[names.size()];
    for (int index = 0; index < uses.length; index++) {
      uses[index] = outerNames.find(names.get(index), firstLink);
      if (uses[index] == NONE) {
        throw new IllegalArgumentException(
            names.get(index) + " is not an outer name of the operand");
      }
    }
    for (int use : uses) {
      links.join(joined, outerNames.link(use));
      outerNames.end(use);
    }
    if (outerName != null && !outerNames.add(outerName, joined, firstLink)) {
      throw new IllegalArgumentException(
          outerName + " is already an outer name of the operand, so it must be in the list too");
    }
  }

  private void fill(Operand outer, Operand content) {
    int width = regions.size() - content.firstRegion;
    if (outer.sites() != width) {
      throw new IllegalArgumentException(
          "%s cannot fill %s".formatted(count(width, "region"), count(outer.sites(), "site")));
    }
    int[] anchors = outer.takeSites();
    for (int site = width - 1; site >= 0; site--) {
      places.hang(regions.popInt(), anchors[site]);
    }
    outer.addSitesOf(content);
  }

  private void shareNames(Operand left, Operand right) {
    for (int use = outerNames.nextShared(left.firstLink);
        use != NONE;
        use = outerNames.nextShared(left.firstLink)) {
      links.join(outerNames.hiddenLink(use), outerNames.link(use));
      outerNames.end(use);
    }
    if (!right.innerNames.isEmpty()) {
      left.innerNames = union(left.innerNames, right.innerNames);
    }
  }

  /** Moves the smaller set of inner names into the larger. */
  private Map<String, Integer> union(Map<String, Integer> one, Map<String, Integer> other) {
    if (one.size() < other.size()) {
      return union(other, one);
    }
    for (Map.Entry<String, Integer> name : other.entrySet()) {
      Integer known = one.putIfAbsent(name.getKey(), name.getValue());
      if (known != null && links.find(known) != links.find(name.getValue())) {
        throw new IllegalArgumentException(
            "the operands put the inner name %s on different links, which is not supported"
                .formatted(name.getKey()));
      }
    }
    return one;
  }

  private static void checkDisjoint(Map<String, Integer> one, Map<String, Integer> other) {
    if (one.size() < other.size()) {
      checkDisjoint(other, one);
      return;
    }
    for (String name : other.keySet()) {
      if (one.containsKey(name)) {
        throw notDisjoint("inner", name);
      }
    }
  }

  private static IllegalArgumentException notDisjoint(String face, String name) {
    return new IllegalArgumentException(
        "both operands of + have the %s name %s; || would share it".formatted(face, name));
  }

  /** Removes the top operand, and returns it as a value. */
  public Bigraph pop() {
    Operand top = operands.pop();
    Bigraph bigraph = new Extraction(top).run();
    places.truncate(top.firstItem);
    links.truncate(top.firstLink);
    ports.size(top.firstPort);
    regions.size(top.firstRegion);
    return bigraph;
  }

  /** Copies the top operand, which fills the end of each array, into a builder. */
  private final class Extraction {
    private final Bigraph.Builder builder;
    private final Operand top;

    // The builder's numbers, counted from the operand's first item or link.
    private final int[] parents;
    private final int[] nodes;
    private final int[] builtLinks;

    private int nextPort;

    Extraction(Operand top) {
      this.top = top;
      nextPort = top.firstPort;
      builder = Bigraph.builder(places.nodesFrom(top.firstItem));
      parents = new int[places.size() - top.firstItem];
      nodes = new int[parents.length];
      builtLinks = new int[links.size() - top.firstLink];
    }

    Bigraph run() {
      Arrays.fill(builtLinks, -1);
      outerNames.drain(
          top.firstLink,
          (name, link) -> builtLinks[links.find(link) - top.firstLink] = builder.addName(name));
      top.innerNames.forEach((name, link) -> builder.addInnerName(name, built(link)));
      for (int index = 0; index < parents.length; index++) {
        copy(index);
      }
      for (int anchor : top.takeSites()) {
        builder.addSite(place(anchor));
      }
      return builder.build();
    }

    private void copy(int index) {
      int item = top.firstItem + index;
      parents[index] = places.isLoose(item) ? builder.addRegion() : place(places.anchor(item));
      Control control = places.control(item);
      if (control != null) {
        int arity = control.family().arity();
        int[] nodeLinks = arity == 0 ? IntArrays.EMPTY_ARRAY : new int[arity];
        for (int port = 0; port < nodeLinks.length; port++) {
          nodeLinks[port] = built(ports.getInt(nextPort++));
        }
        nodes[index] = builder.addNode(control, parents[index], nodeLinks);
      }
    }

    private int place(int anchor) {
      int index = Places.itemOf(anchor) - top.firstItem;
      return Places.isBeside(anchor) ? parents[index] : nodes[index];
    }

    private int built(int link) {
      int index = links.find(link) - top.firstLink;
      if (builtLinks[index] < 0) {
        builtLinks[index] = builder.addEdge();
      }
      return builtLinks[index];
    }
  }
}
