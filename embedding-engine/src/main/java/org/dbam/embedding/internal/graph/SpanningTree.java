package org.dbam.embedding.internal.graph;

import static org.dbam.core.internal.store.Store.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.dbam.embedding.internal.graph.Element.Sort;
import org.dbam.embedding.internal.guest.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the joins of a guest that the atom graph keeps, and the root to hang each connected part
 * from. The joins that are left out are checked after a draw.
 *
 * <p>Parents come first, then closed edges, names and regions, since that is the order of how much
 * they rule out. The root is the one from which changes travel least: a sum passes a change to one
 * atom, but an offer passes it to everything on a hub.
 */
final class SpanningTree {
  private static final int OFFER_COST = 4;
  private static final int OPEN_OFFER_COST = 16;

  private final Shape shape;
  private final IntPredicate restless;
  private final Map<Element, List<Element>> neighbours = new LinkedHashMap<>();
  private boolean complete = true;

  /** A rooted tree. */
  record Branch(Element element, Joint joint, List<Branch> branches) {
    int size() {
      return 1 + branches.stream().mapToInt(Branch::size).sum();
    }
  }

  /**
   * Spans a shape.
   *
   * @param restless the families that rules are likely to change
   * @param common the families that all lie in one place, and so are joined there without saying
   */
  SpanningTree(Shape shape, IntPredicate restless, IntPredicate common) {
    this.shape = shape;
    this.restless = restless;
    for (int node = 0; node < shape.nodes(); node++) {
      neighbours.put(Element.node(node), new ArrayList<>());
      if (shape.parent(node) >= 0) {
        join(Element.node(shape.parent(node)), Element.node(node));
      }
    }
    for (boolean closed : new boolean[] {true, false}) {
      IntStream.range(0, shape.links())
          .filter(link -> shape.isClosed(link) == closed)
          .forEach(link -> meet(Element.link(link), shape.points(link), closed));
    }
    for (int region = 0; region < shape.regions(); region++) {
      int place = shape.parent(shape.top(region));
      int[] tops = shape.children(place);
      if (!Arrays.stream(tops).map(shape::family).allMatch(common)) {
        meet(Element.place(place), tops, false);
      }
    }
  }

  /** Says whether no join is left out. */
  boolean isComplete() {
    return complete;
  }

  /** Returns the parts, the largest first, or first the one rooted at a pinned node, if any. */
  List<Branch> rooted(int pinned) {
    List<Branch> parts = new ArrayList<>();
    Set<Element> left = new LinkedHashSet<>(neighbours.keySet());
    if (pinned != NONE) {
      left.removeAll(component(Element.node(pinned)));
    }
    while (!left.isEmpty()) {
      Set<Element> component = component(left.iterator().next());
      left.removeAll(component);
      parts.add(
          component.stream()
              .map(root -> hang(root, null, Joint.TOP))
              .min(Comparator.comparingInt(this::cost))
              .orElseThrow());
    }
    parts.sort(Comparator.comparingInt(Branch::size).reversed());
    if (pinned != NONE) {
      parts.add(0, hang(Element.node(pinned), null, Joint.PIN));
    }
    return parts;
  }

  /**
   * Joins the nodes that nothing has joined yet at a point, if that joins anything or is needed.
   */
  private void meet(Element point, int[] nodes, boolean needed) {
    List<Element> apart = new ArrayList<>();
    Set<Element> reached = new LinkedHashSet<>();
    for (int node : nodes) {
      if (!reached.contains(Element.node(node))) {
        apart.add(Element.node(node));
        reached.addAll(component(Element.node(node)));
      }
    }
    complete &= apart.size() == nodes.length;
    if (needed || apart.size() > 1) {
      neighbours.put(point, new ArrayList<>());
      apart.forEach(node -> join(point, node));
    }
  }

  private void join(Element one, Element other) {
    around(one).add(other);
    around(other).add(one);
  }

  private List<Element> around(Element element) {
    return neighbours.getOrDefault(element, List.of());
  }

  private Set<Element> component(Element start) {
    Set<Element> reached = new LinkedHashSet<>(List.of(start));
    List<Element> queue = new ArrayList<>(reached);
    for (int next = 0; next < queue.size(); next++) {
      around(queue.get(next)).stream().filter(reached::add).forEach(queue::add);
    }
    return reached;
  }

  private Branch hang(Element element, @Nullable Element above, Joint joint) {
    return new Branch(
        element,
        joint,
        around(element).stream()
            .filter(below -> !below.equals(above))
            .map(below -> hang(below, element, joint(element, below)))
            .toList());
  }

  private Joint joint(Element above, Element below) {
    if (above.sort() == Sort.LINK) {
      return Joint.POINT;
    }
    if (below.sort() == Sort.LINK) {
      return Joint.PORT;
    }
    boolean child = below.sort() == Sort.NODE && shape.parent(below.index()) == above.index();
    return child ? Joint.CHILD : Joint.PARENT;
  }

  private int cost(Branch branch) {
    int below = branch.branches().stream().mapToInt(this::cost).sum();
    Element element = branch.element();
    boolean changes = element.sort() == Sort.NODE && restless.test(shape.family(element.index()));
    if (below == 0 && !changes) {
      return 0;
    }
    if (!branch.joint().offers()) {
      return below + 1;
    }
    boolean open =
        element.sort() == Sort.PLACE
            || (element.sort() == Sort.LINK && !shape.isClosed(element.index()));
    return below + (open ? OPEN_OFFER_COST : OFFER_COST);
  }
}
