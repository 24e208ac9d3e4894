package org.dbam.embedding.internal.graph;

import java.util.Arrays;
import java.util.List;
import org.dbam.embedding.internal.graph.Element.Sort;
import org.dbam.embedding.internal.guest.Guest;
import org.dbam.embedding.internal.guest.Shape;

/**
 * A guest's spanning tree as a draw walks it, with a slot for each copy of each vertex.
 *
 * @param number its place among all trees, the same on every member
 * @param roots for each root vertex, the slots of its copies
 * @param slots all slots, each before those below it
 * @param deals the number of ways to deal like siblings, which are counted without order, to their
 *     slots
 * @param orderings that, divided by the number of symmetries of the guest's nodes
 */
record Tree(
    int number, Guest guest, Slot[][] roots, List<Slot> slots, double deals, double orderings) {
  /**
   * One element of the guest.
   *
   * @param above the index of the slot that it hangs from, or NONE
   * @param below for each branch of the vertex, the slots of its copies
   */
  record Slot(int index, int above, Vertex vertex, int element, Slot[][] below) {}

  /** Returns the root of the first part. */
  Vertex root() {
    return roots[0][0].vertex();
  }

  /** Says whether no walk can meet a node twice, and no two can come to the same nodes. */
  boolean isUnambiguous() {
    Shape shape = guest.shape();
    List<Vertex> nodes =
        slots.stream().map(Slot::vertex).filter(v -> v.sort == Sort.NODE).distinct().toList();
    return nodes.stream().map(vertex -> vertex.family).distinct().count() == nodes.size()
        && slots.stream()
            .map(Slot::vertex)
            .allMatch(v -> v.copies == 1 || (v.joint.gathers() && v.branches.length == 0))
        && slots.stream()
            .filter(slot -> slot.vertex().sort == Sort.LINK)
            .flatMapToInt(slot -> Arrays.stream(shape.points(slot.element())))
            .allMatch(node -> shape.ports(node).length == 1);
  }
}
