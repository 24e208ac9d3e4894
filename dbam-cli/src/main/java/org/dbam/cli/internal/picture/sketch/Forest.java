package org.dbam.cli.internal.picture.sketch;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.dbam.core.Bigraph;

/**
 * A bigraph as one tree of <em>items</em>, each numbered above its parent: the root, the regions,
 * the nodes, and the sites.
 */
final class Forest {
  static final int ROOT = 0;

  private final Bigraph bigraph;
  private final int[] firstChild;
  private final int[] children;
  private final int[] nodesWithin;
  private final int[] points;

  Forest(Bigraph bigraph) {
    this.bigraph = bigraph;
    int items = 1 + bigraph.regions() + bigraph.nodes() + bigraph.sites();
    firstChild = new int[items + 1];
    children = new int[items - 1];
    nodesWithin = new int[items];
    points = new int[bigraph.links()];
    for (int item = items - 1; item > ROOT; item--) {
      firstChild[parent(item)]++;
      nodesWithin[item] += isNode(item) ? 1 : 0;
      nodesWithin[parent(item)] += nodesWithin[item];
      for (int link : links(item)) {
        points[link]++;
      }
    }
    bigraph.innerNames().values().forEach(link -> points[link]++);
    Arrays.parallelPrefix(firstChild, Integer::sum);
    for (int item = items - 1; item > ROOT; item--) {
      children[--firstChild[parent(item)]] = item;
    }
  }

  Bigraph bigraph() {
    return bigraph;
  }

  int items() {
    return nodesWithin.length;
  }

  boolean isRegion(int item) {
    return item > ROOT && node(item) < 0;
  }

  boolean isNode(int item) {
    return node(item) >= 0 && site(item) < 0;
  }

  int region(int item) {
    return item - 1;
  }

  int node(int item) {
    return region(item) - bigraph.regions();
  }

  int site(int item) {
    return node(item) - bigraph.nodes();
  }

  int parent(int item) {
    if (isRegion(item)) {
      return ROOT;
    }
    int place = isNode(item) ? bigraph.parent(node(item)) : bigraph.siteParent(site(item));
    return 1 + (place < 0 ? ~place : bigraph.regions() + place);
  }

  /** Returns a new array of an item's children, in ascending order. */
  int[] children(int item) {
    return Arrays.copyOfRange(children, firstChild[item], firstChild[item + 1]);
  }

  /** Counts the nodes in an item, and the item itself if it is one. */
  int nodesWithin(int item) {
    return nodesWithin[item];
  }

  /** Returns the link of each port, sorted unless the ports have an order of their own. */
  int[] links(int item) {
    if (!isNode(item)) {
      return new int[0];
    }
    int node = node(item);
    int[] links = new int[bigraph.control(node).family().arity()];
    Arrays.setAll(links, port -> bigraph.link(node, port));
    if (!bigraph.control(node).family().ordered()) {
      Arrays.sort(links);
    }
    return links;
  }

  /** Counts the ports and the inner names on a link. */
  int points(int link) {
    return points[link];
  }

  boolean isClosed(int link) {
    return bigraph.outerName(link) == null;
  }

  /** Visits an item and all that it holds. */
  void descend(int top, IntConsumer visitor) {
    IntArrayList waiting = IntArrayList.of(top);
    while (!waiting.isEmpty()) {
      int item = waiting.popInt();
      visitor.accept(item);
      waiting.addElements(
          waiting.size(), children, firstChild[item], firstChild[item + 1] - firstChild[item]);
    }
  }
}
