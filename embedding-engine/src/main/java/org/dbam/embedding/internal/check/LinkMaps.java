package org.dbam.embedding.internal.check;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.Dice;
import org.dbam.embedding.internal.guest.Shape;
import org.dbam.partitioning.internal.view.View;
import org.jspecify.annotations.Nullable;

/**
 * The ways to lay a pattern's links on the ports of its nodes' images, which have no order unless
 * their family gives them one.
 *
 * <p>Each map of the closed edges is another occurrence. The maps of the outer names that go with
 * it are that occurrence's matches. Parallel links are laid in one order only and counted by a
 * multinomial, so a node with many names of its own does not cost their factorial.
 */
final class LinkMaps {
  private final Shape shape;

  /** The links: closed edges first, then those that rule out most, parallel ones side by side. */
  private final int[] order;

  /** For each position in the order, how many links just before it are parallel to its own. */
  private final int[] rank;

  private final @Nullable RigidLinks rigid;
  private final int edges;
  private final int[][] portTakers;
  private final int[] anchorPorts;
  private final int[] images;
  private final int[] chosen;
  private final int[] chosenEdges;
  private final Dice anyDice = new Dice(0);
  private double nameMaps;
  private int edgeMaps;

  LinkMaps(Shape shape) {
    this.shape = shape;
    rigid = RigidLinks.of(shape);
    IntArrayList sorted = new IntArrayList();
    IntStream.range(0, shape.links())
        .boxed()
        .sorted(
            Comparator.<Integer, Boolean>comparing(link -> !shape.isClosed(link))
                .thenComparing(link -> -shape.points(link).length))
        .forEachOrdered(
            link -> {
              if (!sorted.contains(link.intValue())) {
                IntStream.range(link, shape.links())
                    .filter(other -> shape.areParallel(link, other))
                    .forEach(sorted::add);
              }
            });
    order = sorted.toIntArray();
    rank = new int[order.length];
    for (int at = 1; at < order.length; at++) {
      rank[at] = shape.areParallel(order[at - 1], order[at]) ? rank[at - 1] + 1 : 0;
    }
    edges = (int) Arrays.stream(order).filter(shape::isClosed).count();
    portTakers = new int[shape.nodes()][];
    Arrays.setAll(portTakers, node -> new int[shape.ports(node).length]);
    anchorPorts = new int[order.length];
    images = new int[order.length];
    chosen = new int[order.length];
    chosenEdges = new int[order.length];
  }

  /** Returns the number of ways to permute the closed edges while every node stays put. */
  double edgeSymmetries() {
    return Arrays.stream(rank, 0, edges).mapToDouble(r -> r + 1).reduce(1, (a, b) -> a * b);
  }

  /** Returns the number of maps of the closed edges, up to their own symmetries. */
  int count(View view, int[] nodes) {
    if (rigid == null) {
      return count(view, nodes, anyDice);
    }
    Arrays.fill(images, NONE);
    return rigid.lay(view, nodes, images, false) ? 1 : 0;
  }

  /** Fills in a map of the links: an occurrence at random, and then one of its matches. */
  boolean choose(View view, int[] nodes, int[] links, Dice dice) {
    Arrays.fill(links, NONE);
    if (rigid != null) {
      return rigid.lay(view, nodes, links, false);
    }
    if (count(view, nodes, dice) == 0) {
      return false;
    }
    shuffleParallels(chosenEdges, 0, edges, dice);
    for (int at = 0; at < edges; at++) {
      links[order[at]] = chosenEdges[order[at]];
    }
    return completeNames(view, nodes, links, dice);
  }

  /**
   * Fills in the outer names at random, given the closed edges. A draw may have fixed some names
   * too, and then stands only for the matches that agree with it: otherwise an occurrence would be
   * drawn once for each way to reach it.
   *
   * @param joined whether each link that is fixed is known to lie on all its nodes
   */
  boolean complete(View view, int[] nodes, int[] links, boolean joined, Dice dice) {
    return rigid == null
        ? completeNames(view, nodes, links, dice)
        : rigid.lay(view, nodes, links, joined);
  }

  private boolean completeNames(View view, int[] nodes, int[] links, Dice dice) {
    if (!takeAll(view, nodes, links, edges)) {
      return false;
    }
    nameMaps = 0;
    layNames(view, nodes, edges, 1, dice);
    if (nameMaps == 0) {
      return false;
    }
    shuffleParallels(chosen, edges, order.length, dice);
    for (int at = edges; at < order.length; at++) {
      int link = order[at];
      if (links[link] != NONE && links[link] != chosen[link]) {
        return false;
      }
      links[link] = chosen[link];
    }
    return true;
  }

  /** Checks a whole map of the links. */
  boolean allows(View view, int[] nodes, int[] links) {
    return takeAll(view, nodes, links, order.length);
  }

  private int count(View view, int[] nodes, Dice dice) {
    freeAllPorts();
    edgeMaps = 0;
    layEdges(view, nodes, 0, dice);
    return edgeMaps;
  }

  private void layEdges(View view, int[] nodes, int at, Dice dice) {
    if (at == edges) {
      nameMaps = 0;
      layNames(view, nodes, at, 1, anyDice);
      if (nameMaps > 0 && dice.chance(1, ++edgeMaps)) {
        System.arraycopy(images, 0, chosenEdges, 0, images.length);
      }
      return;
    }
    int end = portLimit(view.store(), nodes, at);
    for (int port = firstPort(at); port < end; port++) {
      if (lay(view, nodes, at, port)) {
        layEdges(view, nodes, at + 1, dice);
      }
      free(order[at]);
    }
  }

  /**
   * Keeps one of the completions in {@code chosen}, each in proportion to the maps it stands for.
   */
  private void layNames(View view, int[] nodes, int at, double maps, Dice dice) {
    if (at == order.length) {
      nameMaps += maps;
      if (dice.chance(maps, nameMaps)) {
        System.arraycopy(images, 0, chosen, 0, images.length);
      }
      return;
    }
    int end = portLimit(view.store(), nodes, at);
    for (int port = firstPort(at); port < end; port++) {
      if (lay(view, nodes, at, port)) {
        layNames(view, nodes, at + 1, timesOrders(maps, at), dice);
      }
      free(order[at]);
    }
  }

  /** Extends the multinomial of the parallel links before a position by the one just laid there. */
  private double timesOrders(double maps, int at) {
    int repeats = 1;
    while (repeats <= rank[at] && anchorPorts[at - repeats] == anchorPorts[at]) {
      repeats++;
    }
    return maps * (rank[at] + 1) / repeats;
  }

  private int firstPort(int at) {
    return rank[at] == 0 ? 0 : anchorPorts[at - 1];
  }

  /**
   * Returns the first port from which on too few are left for a link and the parallel ones after
   * it.
   */
  private int portLimit(Store store, int[] nodes, int at) {
    int[] points = shape.points(order[at]);
    int[] takers = portTakers[points[0]];
    int needed = 1;
    while (at + needed < rank.length && rank[at + needed] > 0) {
      needed++;
    }
    if (needed == 1) {
      return takers.length;
    }
    for (int port = takers.length - 1; port >= 0; port--) {
      int link = store.link(nodes[points[0]], port);
      if (takers[port] == NONE
          && Arrays.stream(points).allMatch(node -> store.portOn(nodes[node], link) != NONE)
          && --needed == 0) {
        return port + 1;
      }
    }
    return 0;
  }

  /** Lays a link where a port of its first node lies, unless an earlier port lies there too. */
  private boolean lay(View view, int[] nodes, int at, int port) {
    Store store = view.store();
    int anchor = nodes[shape.points(order[at])[0]];
    int image = store.link(anchor, port);
    anchorPorts[at] = port;
    return (port == 0 || store.portOn(anchor, image) == port)
        && take(view, nodes, order[at], image);
  }

  private boolean takeAll(View view, int[] nodes, int[] links, int count) {
    freeAllPorts();
    boolean taken = true;
    for (int at = 0; at < count; at++) {
      taken &= take(view, nodes, order[at], links[order[at]]);
    }
    return taken;
  }

  /** Takes a port on the image for each port of a link. A closed edge must take all (LGE-5). */
  private boolean take(View view, int[] nodes, int link, int image) {
    Store store = view.store();
    int[] points = shape.points(link);
    for (int node : points) {
      int[] takers = portTakers[node];
      int port = 0;
      while (port < takers.length
          && (takers[port] != NONE
              || store.link(nodes[node], port) != image
              || (shape.isOrdered(node) && shape.ports(node)[port] != link))) {
        port++;
      }
      if (port == takers.length) {
        return false;
      }
      takers[port] = link;
    }
    images[link] = image;
    return !shape.isClosed(link)
        || (store.kind(image) == Kind.EDGE && view.degree(image) == points.length);
  }

  private void free(int link) {
    for (int node : shape.points(link)) {
      int[] takers = portTakers[node];
      for (int port = 0; port < takers.length; port++) {
        if (takers[port] == link) {
          takers[port] = NONE;
        }
      }
    }
  }

  private void freeAllPorts() {
    for (int[] takers : portTakers) {
      Arrays.fill(takers, NONE);
    }
  }

  private void shuffleParallels(int[] map, int from, int to, Dice dice) {
    for (int at = from; at < to; at++) {
      if (rank[at] > 0) {
        int other = order[at - dice.index(rank[at] + 1)];
        int image = map[other];
        map[other] = map[order[at]];
        map[order[at]] = image;
      }
    }
  }
}
