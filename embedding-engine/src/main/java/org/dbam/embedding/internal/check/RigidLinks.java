package org.dbam.embedding.internal.check;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.guest.Shape;
import org.dbam.partitioning.internal.view.View;
import org.jspecify.annotations.Nullable;

/**
 * The links of a pattern in which no port can be mistaken for another, because each node has one at
 * most, or has them in order. They can be laid in one way at most, which takes no search.
 */
final class RigidLinks {
  private final Shape shape;

  /** For each link, the node and the number of each of its ports, side by side. */
  private final int[][] ends;

  private final boolean singlePorts;

  private RigidLinks(Shape shape) {
    this.shape = shape;
    ends = new int[shape.links()][];
    for (int link = 0; link < ends.length; link++) {
      IntArrayList pairs = new IntArrayList();
      for (int node = 0; node < shape.nodes(); node++) {
        for (int port = 0; port < shape.ports(node).length; port++) {
          if (shape.ports(node)[port] == link) {
            pairs.add(node);
            pairs.add(port);
          }
        }
      }
      ends[link] = pairs.toIntArray();
    }
    singlePorts = IntStream.range(0, shape.nodes()).allMatch(n -> shape.ports(n).length <= 1);
  }

  /** Returns null for a shape whose links are not of this kind. */
  static @Nullable RigidLinks of(Shape shape) {
    for (int node = 0; node < shape.nodes(); node++) {
      if (shape.ports(node).length > 1 && !shape.isOrdered(node)) {
        return null;
      }
    }
    return new RigidLinks(shape);
  }

  /**
   * Lays the links on distinct nodes, and says whether that agrees with those that are not NONE.
   *
   * @param joined whether each of those is known to lie on some port of all its nodes
   */
  boolean lay(View view, int[] nodes, int[] links, boolean joined) {
    Store store = view.store();
    for (int link = 0; link < ends.length; link++) {
      int[] pairs = ends[link];
      int image = links[link];
      boolean known = joined && singlePorts && image != NONE;
      for (int at = 0; !known && at < pairs.length; at += 2) {
        int found = store.link(nodes[pairs[at]], pairs[at + 1]);
        if (image != NONE && image != found) {
          return false;
        }
        image = found;
      }
      if (shape.isClosed(link)
          && (store.kind(image) != Kind.EDGE || view.degree(image) != pairs.length / 2)) {
        return false;
      }
      links[link] = image;
    }
    return true;
  }
}
