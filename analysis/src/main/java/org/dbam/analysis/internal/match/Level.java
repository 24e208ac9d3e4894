package org.dbam.analysis.internal.match;

import static org.dbam.core.internal.store.Store.NONE;

import org.dbam.analysis.internal.state.Slate;
import org.dbam.embedding.internal.guest.Pattern;
import org.dbam.embedding.internal.guest.Shape;
import org.dbam.embedding.internal.search.Plan.Access;
import org.dbam.embedding.internal.search.Plan.Step;

/**
 * One step of a {@link Query}: lists the images of a node that fit those of the nodes before it.
 */
final class Level {
  final Step step;
  private final Pattern pattern;
  private final Access access;
  private final int node;
  private final int family;
  private final int degree;

  /** The one label that the image may have, or NONE. */
  private int label;

  /** The number of ports on one of the node's closed edges, or NONE. */
  private final int edgeSize;

  /** Whether there is more to check than the image's label, degree and place. */
  private final boolean demanding;

  // These are the query's.
  private final int[] images;
  private final int[] labels;

  /** The place in which the image must lie, or NONE. */
  private int place;

  /** The next node to try, or the next port if the access is by a link. */
  private int cursor;

  /** The port of the anchor on whose link the cursor is. */
  private int anchorPort;

  private boolean amongKin;

  Level(Pattern pattern, Step step, int[] images, int[] labels) {
    this.pattern = pattern;
    this.step = step;
    this.images = images;
    this.labels = labels;
    Shape shape = pattern.shape();
    access = step.access();
    node = step.node();
    family = shape.family(node);
    degree = shape.degree(node);
    label = Census.onlyLabel(pattern, node);
    int size = NONE;
    for (int link : shape.ports(node)) {
      size = shape.isClosed(link) ? shape.points(link).length : size;
    }
    edgeSize = size;
    demanding =
        label == NONE || edgeSize != NONE || step.linked().length + step.rivals().length > 0;
  }

  /** Takes its label from a row that stands in for the one row of the pattern. */
  void substitute(int[] row) {
    label = row[node];
  }

  /** Says whether a node has a label that the image may have. */
  boolean admits(Slate slate, int image) {
    return label == NONE ? pattern.admits(node, slate.label(image)) : slate.label(image) == label;
  }

  /** Starts again, after the images of the nodes before it have changed. */
  void open(Slate slate) {
    if (step.parent() != NONE) {
      place = images[step.parent()];
    } else {
      place = step.sibling() == NONE ? NONE : slate.parent(images[step.sibling()]);
    }
    if (access == Access.PARENT) {
      cursor = slate.parent(images[step.anchor()]);
    } else if (access == Access.LINKED) {
      anchorPort = slate.firstPort(images[step.anchor()]);
      cursor = slate.firstOn(slate.link(anchorPort));
    } else {
      amongKin = place == NONE || slate.population(family) <= slate.degree(place);
      cursor = amongKin ? slate.firstOf(family) : slate.firstChild(place);
    }
  }

  /** Makes the next node that fits the image, and returns it, or NONE if there is none. */
  int next(Slate slate) {
    while (true) {
      int image = access == Access.LINKED ? nextLinked(slate) : nextPlaced(slate);
      if (image == NONE) {
        return NONE;
      }
      if ((degree == NONE || slate.degree(image) == degree)
          && (place == NONE || slate.parent(image) == place)) {
        images[node] = image;
        labels[node] = slate.label(image);
        if (!demanding || meetsDemands(slate, image)) {
          return image;
        }
      }
    }
  }

  private int nextPlaced(Slate slate) {
    int image = cursor;
    if (access == Access.PARENT) {
      cursor = NONE;
      return image != NONE && looksRight(slate, image) ? image : NONE;
    }
    while (image != NONE) {
      int next = amongKin ? slate.nextOfKin(image) : slate.nextSibling(image);
      if (looksRight(slate, image)) {
        cursor = next;
        return image;
      }
      image = next;
    }
    return NONE;
  }

  /** A node that meets its anchor on several ports is taken at the first. */
  private int nextLinked(Slate slate) {
    int anchor = images[step.anchor()];
    while (true) {
      while (cursor == NONE) {
        if (++anchorPort >= slate.firstPort(anchor) + slate.arity(anchor)) {
          return NONE;
        }
        int link = slate.link(anchorPort);
        cursor = slate.portOn(anchor, link) == anchorPort ? slate.firstOn(link) : NONE;
      }
      int port = cursor;
      int image = slate.holder(port);
      cursor = slate.nextOnLink(port);
      if (looksRight(slate, image) && meeting(slate, anchor, image) == port) {
        return image;
      }
    }
  }

  private boolean looksRight(Slate slate, int image) {
    return label == NONE ? slate.family(image) == family : slate.label(image) == label;
  }

  private boolean meetsDemands(Slate slate, int image) {
    if (label == NONE && !(pattern.admits(node, labels[node]) && step.mayBeInRow(labels))) {
      return false;
    }
    for (int other : step.linked()) {
      if (meeting(slate, images[other], image) == NONE) {
        return false;
      }
    }
    return (edgeSize == NONE || hasEdge(slate, image)) && isInOrder(image);
  }

  private boolean hasEdge(Slate slate, int image) {
    int first = slate.firstPort(image);
    for (int port = first + slate.arity(image) - 1; port >= first; port--) {
      if (slate.isEdgeOf(slate.link(port), edgeSize)) {
        return true;
      }
    }
    return false;
  }

  /** Says whether no other node has the image, and like nodes have theirs in ascending order. */
  private boolean isInOrder(int image) {
    for (int rival : step.rivals()) {
      if (images[rival] == image) {
        return false;
      }
    }
    for (int other : step.older()) {
      if (images[other] > image) {
        return false;
      }
    }
    for (int other : step.younger()) {
      if (images[other] < image) {
        return false;
      }
    }
    return true;
  }

  /** Returns a node's first port on the first link of an anchor that it is on, or NONE. */
  private static int meeting(Slate slate, int anchor, int node) {
    int end = slate.firstPort(anchor) + slate.arity(anchor);
    for (int port = slate.firstPort(anchor); port < end; port++) {
      int met = slate.portOn(node, slate.link(port));
      if (met != NONE) {
        return met;
      }
    }
    return NONE;
  }
}
