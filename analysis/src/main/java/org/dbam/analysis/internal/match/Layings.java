package org.dbam.analysis.internal.match;

import static org.dbam.core.internal.store.Store.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dbam.analysis.internal.state.Slate;
import org.dbam.embedding.internal.guest.Shape;
import org.jspecify.annotations.Nullable;

/**
 * The ways to lay a pattern's links on a slate, once its nodes have their images.
 *
 * <p>Each map of the closed edges is another occurrence, and the maps of the outer names that go
 * with it are its matches. Parallel links of one role are laid in one order only and counted by a
 * multinomial, so a node with many names of its own does not cost their factorial.
 */
public final class Layings {
  /**
   * One way to lay the links.
   *
   * @param links the image of each link
   * @param share the part of its occurrence's matches that it stands for
   */
  public record Laying(int[] links, double share) {}

  private final Shape shape;

  /** The links in the order of their laying: closed edges first, and parallel ones side by side. */
  private final Strand[] strands;

  private final int edges;
  private final boolean forced;
  private final int[] images;

  /** For each node, the link that has taken each port of its image, or NONE. */
  private final int[][] takers;

  /** Takes parallel links to be interchangeable only if they have the same role. */
  public Layings(Shape shape, int[] roles) {
    this.shape = shape;
    images = new int[shape.links()];
    takers = new int[shape.nodes()][];
    for (int node = 0; node < takers.length; node++) {
      takers[node] = new int[shape.ports(node).length];
      Arrays.fill(takers[node], NONE);
    }
    List<Strand> order = new ArrayList<>();
    addStrands(order, roles, true);
    edges = order.size();
    addStrands(order, roles, false);
    strands = order.toArray(new Strand[0]);
    boolean single = true;
    for (Strand strand : strands) {
      single &= takers[strand.anchor].length == 1 || shape.isOrdered(strand.anchor);
    }
    forced = single;
  }

  /** Lists the matches of every occurrence on a map of the nodes. */
  public List<Laying> all(Slate slate, int[] nodes) {
    List<Laying> found = new ArrayList<>();
    lay(slate, nodes, 0, 1, found);
    return found;
  }

  /** Counts the maps of the closed edges, on a map of the nodes where the links can be laid. */
  int edgeMaps(Slate slate, int[] nodes) {
    return forced || edges == 0
        ? 1
        : (int) Math.round(all(slate, nodes).stream().mapToDouble(Laying::share).sum());
  }

  /** Says whether the links can be laid at all. */
  boolean exist(Slate slate, int[] nodes) {
    return strands.length == 0 || lay(slate, nodes, 0, 1, null);
  }

  /** Returns the image of each link in the way that {@link #exist} has found. */
  int[] first() {
    return images;
  }

  /** Says whether each link has a port that can lie on only one port of an image. */
  boolean areForced() {
    return forced;
  }

  private void addStrands(List<Strand> order, int[] roles, boolean closed) {
    boolean[] added = new boolean[images.length];
    for (int link = 0; link < images.length; link++) {
      if (added[link] || shape.isClosed(link) != closed) {
        continue;
      }
      int first = order.size();
      for (int other = link; other < images.length; other++) {
        if (roles[other] == roles[link] && shape.areParallel(link, other)) {
          added[other] = true;
          order.add(new Strand(other, anchor(link), order.size() - first));
        }
      }
      for (int at = first; at < order.size(); at++) {
        order.get(at).following = order.size() - 1 - at;
      }
    }
  }

  /** Returns the node of a link that leaves it the fewest images. */
  private int anchor(int link) {
    int anchor = shape.points(link)[0];
    for (int node : shape.points(link)) {
      if (shape.isOrdered(node)) {
        return node;
      }
      anchor = takers[node].length < takers[anchor].length ? node : anchor;
    }
    return anchor;
  }

  /**
   * Lays the strands from a position on. Without a list to fill, it stops at the first way and says
   * that there is one.
   *
   * @param maps how many maps the strands before that position stand for
   */
  private boolean lay(Slate slate, int[] nodes, int at, double maps, @Nullable List<Laying> found) {
    if (at == strands.length) {
      if (found != null) {
        found.add(new Laying(images.clone(), at == edges ? 1 : maps));
      }
      return found == null;
    }
    Strand strand = strands[at];
    int before = found == null ? 0 : found.size();
    int anchor = nodes[strand.anchor];
    int first = slate.firstPort(anchor);
    int end = portLimit(slate, nodes, strand);
    boolean done = false;
    for (int port = strand.rank == 0 ? 0 : strands[at - 1].port; port < end && !done; port++) {
      int image = slate.link(first + port);
      if (port == 0 || slate.portOn(anchor, image) == first + port) {
        strand.port = port;
        done =
            take(slate, nodes, strand.link, image)
                && lay(slate, nodes, at + 1, timesOrders(maps, at), found);
        release(strand.link);
      }
    }
    if (at == edges && found != null) {
      shareOut(found, before);
    }
    return done;
  }

  /** Makes the shares of one occurrence's matches, which end the list, add up to 1. */
  private static void shareOut(List<Laying> found, int first) {
    double total = 0;
    for (int index = first; index < found.size(); index++) {
      total += found.get(index).share();
    }
    for (int index = first; index < found.size(); index++) {
      found.set(index, new Laying(found.get(index).links(), found.get(index).share() / total));
    }
  }

  /** Extends the multinomial of the parallel links before a position by the one just laid there. */
  private double timesOrders(double maps, int at) {
    int rank = strands[at].rank;
    int repeats = 1;
    while (repeats <= rank && strands[at - repeats].port == strands[at].port) {
      repeats++;
    }
    return rank == 0 ? maps : maps * (rank + 1) / repeats;
  }

  /**
   * Returns the first port from which on too few are left for a strand and those parallel to it.
   */
  private int portLimit(Slate slate, int[] nodes, Strand strand) {
    int[] taken = takers[strand.anchor];
    int port = taken.length;
    for (int needed = strand.following == 0 ? 0 : strand.following + 1; needed > 0; ) {
      if (--port < 0) {
        return 0;
      }
      int image = slate.link(slate.firstPort(nodes[strand.anchor]) + port);
      boolean usable = taken[port] == NONE;
      for (int node : shape.points(strand.link)) {
        usable &= slate.portOn(nodes[node], image) != NONE;
      }
      needed -= usable ? 1 : 0;
    }
    return strand.following == 0 ? port : port + 1;
  }

  /** Takes a port on the image for each port of a link. A closed edge must take all (LGE-5). */
  private boolean take(Slate slate, int[] nodes, int link, int image) {
    int[] points = shape.points(link);
    if (shape.isClosed(link) && !slate.isEdgeOf(image, points.length)) {
      return false;
    }
    images[link] = image;
    for (int node : points) {
      if (!takePort(slate, node, slate.firstPort(nodes[node]), link)) {
        return false;
      }
    }
    return true;
  }

  private boolean takePort(Slate slate, int node, int first, int link) {
    int[] taken = takers[node];
    for (int port = 0; port < taken.length; port++) {
      if (taken[port] == NONE
          && slate.link(first + port) == images[link]
          && (!shape.isOrdered(node) || shape.ports(node)[port] == link)) {
        taken[port] = link;
        return true;
      }
    }
    return false;
  }

  private void release(int link) {
    for (int node : shape.points(link)) {
      int[] taken = takers[node];
      for (int port = 0; port < taken.length; port++) {
        taken[port] = taken[port] == link ? NONE : taken[port];
      }
    }
  }

  /** A link, which is laid in turn wherever a port of one of its nodes lies. */
  private static final class Strand {
    private final int link;
    private final int anchor;

    /** How many strands just before it are parallel to it. */
    private final int rank;

    /** How many just after it are. */
    private int following;

    /** The port of the anchor's image where it lies now. */
    private int port;

    Strand(int link, int anchor, int rank) {
      this.link = link;
      this.anchor = anchor;
      this.rank = rank;
    }
  }
}
