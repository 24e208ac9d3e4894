package org.dbam.core;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.dbam.core.internal.algebra.Assembler;
import org.jspecify.annotations.Nullable;

/**
 * An immutable bigraph, with the algebra of Milner's "The Space and Motion of Communicating
 * Agents".
 *
 * <p>Regions, sites, nodes and links are numbered from 0. A <em>place</em> is a node {@code n >= 0}
 * or a region {@code r}, written {@code ~r}. A node comes after its parent, so one pass over the
 * nodes goes from the top down, and nothing has to recurse. Links are numbered by their first port;
 * then come the outer names without a port, by name, and then the closed edges without one, by
 * their least inner name. A closed edge with nothing on it does not exist.
 *
 * <p>A bigraph takes 12 bytes a node and 4 a port, and is read in constant time. An operation of
 * the algebra copies its operands, so make a large bigraph with a {@link #builder()}. Operands that
 * do not fit cause an {@link IllegalArgumentException} that says why.
 *
 * <p>Equality compares numbers too: it is not isomorphism.
 */
public final class Bigraph {
  private final int regions;
  private final Control[] controls;
  private final int[] parents;
  private final int[] siteParents;
  private final Wiring wiring;
  private volatile @Nullable Map<String, Integer> outerNames;

  Bigraph(int regions, Control[] controls, int[] parents, int[] siteParents, Wiring wiring) {
    this.regions = regions;
    this.controls = controls;
    this.parents = parents;
    this.siteParents = siteParents;
    this.wiring = wiring;
  }

  /** Returns a builder that holds nothing yet. */
  public static Builder builder() {
    return builder(0);
  }

  /** Returns a builder that needs no spare memory if it is given exactly so many nodes. */
  public static Builder builder(int nodes) {
    return new BigraphBuilder(nodes);
  }

  /** Returns {@code K{x, y}}: one region with one node, which holds a site unless it is atomic. */
  public static Bigraph ion(Control control, String... names) {
    return assemble(stack -> stack.pushIon(control, List.of(names)));
  }

  /** Returns {@code id(n, {x, y})}: a site in each region, and each name linked to itself. */
  public static Bigraph identity(int regions, String... names) {
    return assemble(stack -> stack.pushIdentity(regions, List.of(names)));
  }

  /** Returns {@code id}: one site, which stands for whatever else is there. */
  public static Bigraph id() {
    return identity(1);
  }

  /** Returns {@code a | b | c}: the parts side by side in one region, which may be empty. */
  public static Bigraph par(Bigraph... parts) {
    return product(merge(0), List.of(parts), Assembler::mergeProduct);
  }

  /**
   * Returns {@code par(n, b)}: copies side by side, each with closed edges of its own. As in a
   * model's text, no copies make no region. The time is linear in the result.
   */
  public static Bigraph par(int copies, Bigraph part) {
    if (copies < 0) {
      throw new IllegalArgumentException(
          "the number of copies cannot be negative, and it is " + copies);
    }
    return product(identity(0), Collections.nCopies(copies, part), Assembler::mergeProduct);
  }

  /** Returns {@code a || b || c}: the regions of all the parts, with equal outer names joined. */
  public static Bigraph ppar(Bigraph... parts) {
    return product(identity(0), List.of(parts), Assembler::parallelProduct);
  }

  /** Returns {@code merge(n)}: one region that holds all the sites. With none, it is {@code 1}. */
  public static Bigraph merge(int sites) {
    return assemble(stack -> stack.pushMerge(sites));
  }

  /** Returns the bigraph without nodes whose site i lies in region {@code siteRegions[i]}. */
  public static Bigraph placing(int regions, int... siteRegions) {
    return assemble(stack -> stack.pushPlacing(regions, siteRegions));
  }

  /** Returns {@code z/{x, y}}: inner names on one outer name, which is idle if there are none. */
  public static Bigraph substitution(String outerName, String... innerNames) {
    return assemble(stack -> stack.pushLink(outerName, List.of(innerNames)));
  }

  /** Returns {@code /x}: inner names on one closed edge. */
  public static Bigraph closure(String... innerNames) {
    return assemble(stack -> stack.pushLink(null, List.of(innerNames)));
  }

  /** Returns {@code this.content}: its regions fill our sites, and equal outer names are joined. */
  public Bigraph nest(Bigraph content) {
    return combine(content, Assembler::nest);
  }

  /** Returns {@code this.(a | b | c)}, and with no contents the empty node {@code this.1}. */
  public Bigraph holding(Bigraph... contents) {
    if (nodes() == 1 && control(0).family().atomic() && sites() == 0) {
      throw new IllegalArgumentException(control(0) + " is atomic, so it cannot hold anything");
    }
    return nest(par(contents));
  }

  /** Returns {@code this || right}: the regions of both, with equal outer names joined. */
  public Bigraph parallelProduct(Bigraph right) {
    return combine(right, Assembler::parallelProduct);
  }

  /** Returns {@code this | right}: the parallel product, with all its regions merged into one. */
  public Bigraph mergeProduct(Bigraph right) {
    return combine(right, Assembler::mergeProduct);
  }

  /** Returns {@code this + right}: the regions of both, which must have no name in common. */
  public Bigraph tensor(Bigraph right) {
    return combine(right, Assembler::tensor);
  }

  /** Returns {@code this * inner}: its regions fill our sites, its outer names our inner names. */
  public Bigraph compose(Bigraph inner) {
    return combine(inner, Assembler::compose);
  }

  /** Returns {@code /x /y this}: each of these outer names becomes a closed edge of its own. */
  public Bigraph close(String... names) {
    return assemble(
        stack -> {
          stack.push(this);
          for (String name : names) {
            stack.join(null, List.of(name));
          }
        });
  }

  /** Returns {@code z/{x, y} this}: these outer names become the one link {@code outerName}. */
  public Bigraph substitute(String outerName, Collection<String> names) {
    return assemble(
        stack -> {
          stack.push(this);
          stack.join(outerName, List.copyOf(names));
        });
  }

  /**
   * Returns this bigraph with other arguments on its controls. All else is shared, so it takes 4
   * bytes a node.
   *
   * @param controls gives each node its control, which must be of the family that it has now
   */
  public Bigraph withControls(IntFunction<Control> controls) {
    Control[] changed = new Control[nodes()];
    for (int node = 0; node < changed.length; node++) {
      changed[node] = controls.apply(node);
      if (!changed[node].family().equals(control(node).family())) {
        throw new IllegalArgumentException(
            changed[node] + " is not of the same family as " + control(node));
      }
    }
    return new Bigraph(regions, changed, parents, siteParents, wiring);
  }

  /** Returns what is the same object in bigraphs that {@link #withControls} made of one another. */
  Object shape() {
    return wiring;
  }

  private Bigraph combine(Bigraph right, Consumer<Assembler> operator) {
    return product(this, List.of(right), operator);
  }

  private static Bigraph product(Bigraph first, List<Bigraph> rest, Consumer<Assembler> operator) {
    return assemble(
        stack -> {
          stack.push(first);
          for (Bigraph next : rest) {
            stack.push(next);
            operator.accept(stack);
          }
        });
  }

  private static Bigraph assemble(Consumer<Assembler> steps) {
    Assembler stack = new Assembler();
    steps.accept(stack);
    return stack.pop();
  }

  /** Returns the number of regions. */
  public int regions() {
    return regions;
  }

  /** Returns the number of sites. */
  public int sites() {
    return siteParents.length;
  }

  /** Returns the number of nodes. */
  public int nodes() {
    return controls.length;
  }

  /** Returns the number of links: outer names and closed edges together. */
  public int links() {
    return wiring.links();
  }

  /** Returns the control of a node. */
  public Control control(int node) {
    return controls[node];
  }

  /** Returns the place in which a node lies, which is less than the node. */
  public int parent(int node) {
    return parents[node];
  }

  /** Returns the place in which a site lies. */
  public int siteParent(int site) {
    return siteParents[site];
  }

  /** Returns the link on which a port lies. */
  public int link(int node, int port) {
    return wiring.link(node, port);
  }

  /** Returns the name of a link, or null if it is a closed edge. */
  public @Nullable String outerName(int link) {
    return wiring.outerName(link);
  }

  /**
   * Returns the link of each outer name, in the order of the links. The first call makes the map.
   */
  public Map<String, Integer> outerNames() {
    Map<String, Integer> known = outerNames;
    if (known == null) {
      Map<String, Integer> names = new LinkedHashMap<>();
      for (int link = 0; link < links(); link++) {
        String name = outerName(link);
        if (name != null) {
          names.put(name, link);
        }
      }
      known = Collections.unmodifiableMap(names);
      outerNames = known;
    }
    return known;
  }

  /** Returns the link of each inner name, in the order of the names. */
  public Map<String, Integer> innerNames() {
    return wiring.innerNames();
  }

  /** Returns whether there is no site and no inner name. */
  public boolean isGround() {
    return sites() == 0 && innerNames().isEmpty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof Bigraph that
            && regions == that.regions
            && Arrays.equals(parents, that.parents)
            && Arrays.equals(siteParents, that.siteParents)
            && Arrays.equals(controls, that.controls)
            && wiring.equals(that.wiring));
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(
        new int[] {
          regions,
          Arrays.hashCode(parents),
          Arrays.hashCode(siteParents),
          Arrays.hashCode(controls),
          wiring.hashCode()
        });
  }

  /** Returns a summary whose length does not grow with the bigraph. */
  @Override
  public String toString() {
    return "Bigraph[regions=%d, nodes=%d, sites=%d, links=%d]"
        .formatted(regions, nodes(), sites(), links());
  }

  /**
   * Makes a bigraph from the top down, in linear time. Regions, nodes and sites keep the order in
   * which they are added; links are renumbered. A part that does not fit is refused at once.
   */
  public sealed interface Builder permits BigraphBuilder {
    /** Adds a region, and returns its place. */
    int addRegion();

    /** Adds a closed edge, and returns its link. */
    int addEdge();

    /** Returns the link of an outer name, which is added if it is new. */
    int addName(String name);

    /** Puts a new inner name on a link. */
    void addInnerName(String name, int link);

    /** Adds a node with one link for each port, and returns it. */
    int addNode(Control control, int parent, int... links);

    /** Adds a site, and returns its number. */
    int addSite(int parent);

    /** Returns the bigraph so far. */
    Bigraph build();
  }
}
