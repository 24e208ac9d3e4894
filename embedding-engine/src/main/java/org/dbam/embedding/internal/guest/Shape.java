package org.dbam.embedding.internal.guest;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dbam.core.Bigraph;
import org.dbam.core.Family;
import org.dbam.core.internal.store.Labels;
import org.jspecify.annotations.Nullable;

/**
 * What a pattern asks of the state, apart from the arguments of its controls. Nodes and links keep
 * the numbers that they have in the bigraph. What asks for nothing is left out: idle names, empty
 * regions, and sites directly in a region.
 */
public final class Shape {
  private final int[] families;
  private final int[] parents;
  private final int[] degrees;
  private final int[][] ports;
  private final int[][] points;
  private final boolean[] ordered;
  private final boolean[] closed;
  private final int[] tops;

  Shape(Bigraph pattern, Labels labels) {
    int nodes = pattern.nodes();
    families = new int[nodes];
    parents = new int[nodes];
    ports = new int[nodes][];
    ordered = new boolean[nodes];
    List<IntArrayList> pointLists = new ArrayList<>();
    for (int node = 0; node < nodes; node++) {
      families[node] = labels.of(pattern.control(node).family());
      parents[node] = pattern.parent(node);
      ordered[node] = pattern.control(node).family().ordered();
      ports[node] = new int[pattern.control(node).family().arity()];
      for (int port = 0; port < ports[node].length; port++) {
        int link = pattern.link(node, port);
        ports[node][port] = link;
        if (link == pointLists.size()) {
          pointLists.add(new IntArrayList());
        }
        pointLists.get(link).add(node);
      }
    }
    points = new int[pointLists.size()][];
    closed = new boolean[points.length];
    for (int link = 0; link < closed.length; link++) {
      points[link] = pointLists.get(link).toIntArray();
      closed[link] = pattern.outerName(link) == null && !pattern.innerNames().containsValue(link);
    }
    degrees = degrees(pattern);
    tops = tops(pattern);
  }

  /** Says whether two patterns differ in nothing but arguments and the spelling of names. */
  public static boolean areAlike(Bigraph one, Bigraph other) {
    boolean alike =
        one.nodes() == other.nodes()
            && one.sites() == other.sites()
            && one.links() == other.links()
            && one.innerNames().equals(other.innerNames());
    for (int node = 0; alike && node < one.nodes(); node++) {
      Family family = one.control(node).family();
      alike = one.parent(node) == other.parent(node) && family.equals(other.control(node).family());
      for (int port = 0; alike && port < family.arity(); port++) {
        int link = one.link(node, port);
        alike =
            link == other.link(node, port)
                && (one.outerName(link) == null) == (other.outerName(link) == null);
      }
    }
    for (int site = 0; alike && site < one.sites(); site++) {
      alike = one.siteParent(site) == other.siteParent(site);
    }
    return alike;
  }

  private static int[] tops(Bigraph pattern) {
    int[] firsts = new int[pattern.regions()];
    Arrays.fill(firsts, NONE);
    for (int node = pattern.nodes() - 1; node >= 0; node--) {
      if (pattern.parent(node) < 0) {
        firsts[~pattern.parent(node)] = node;
      }
    }
    IntArrayList tops = new IntArrayList();
    for (int first : firsts) {
      if (first != NONE) {
        tops.add(first);
      }
    }
    return tops.toIntArray();
  }

  private static int[] degrees(Bigraph pattern) {
    int[] degrees = new int[pattern.nodes()];
    for (int node = 0; node < degrees.length; node++) {
      degrees[node] = pattern.control(node).family().atomic() ? NONE : 0;
      if (pattern.parent(node) >= 0) {
        degrees[pattern.parent(node)]++;
      }
    }
    for (int site = 0; site < pattern.sites(); site++) {
      if (pattern.siteParent(site) >= 0) {
        degrees[pattern.siteParent(site)] = NONE;
      }
    }
    return degrees;
  }

  public int nodes() {
    return families.length;
  }

  public int links() {
    return points.length;
  }

  /** Returns the number of regions that have a node. */
  public int regions() {
    return tops.length;
  }

  public int family(int node) {
    return families[node];
  }

  /** Returns a node, or a region written as {@code ~r}. */
  public int parent(int node) {
    return parents[node];
  }

  /** Returns the first node of a region, which tells where the region lands. */
  public int top(int region) {
    return tops[region];
  }

  public int[] children(int place) {
    return IntStream.range(0, nodes()).filter(node -> parents[node] == place).toArray();
  }

  /** Returns how many children a node's image must have, or NONE if it is atomic or has a site. */
  public int degree(int node) {
    return degrees[node];
  }

  /** Returns the links of a node's ports. Do not change the array. */
  public int[] ports(int node) {
    return ports[node];
  }

  /** Says whether each port of a node lies only on the same port of its image. */
  public boolean isOrdered(int node) {
    return ordered[node];
  }

  /** Returns the node of each port on a link, in ascending order. Do not change the array. */
  public int[] points(int link) {
    return points[link];
  }

  public boolean isClosed(int link) {
    return closed[link];
  }

  /** Says whether two links are interchangeable: of one kind, and on the same unordered nodes. */
  public boolean areParallel(int link, int other) {
    boolean parallel = closed[link] == closed[other] && Arrays.equals(points[link], points[other]);
    for (int node : points[link]) {
      parallel &= !ordered[node];
    }
    return parallel || link == other;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Shape shape && Arrays.deepEquals(essence(), shape.essence());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(essence());
  }

  private Object[] essence() {
    return new Object[] {families, parents, degrees, ports, closed};
  }
}
