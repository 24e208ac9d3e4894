package org.dbam.embedding.internal.graph;

import static org.dbam.core.internal.store.Store.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dbam.embedding.internal.graph.Element.Sort;
import org.dbam.embedding.internal.graph.Tree.Slot;

/**
 * A tree laid out flat, in the order in which a {@link Walker} fills its slots.
 *
 * @param legs each after the one that fills the slot that it hangs from
 * @param nodeSlots the slot of each guest node
 * @param linkSlots the slot of each guest link, or NONE if the tree leaves it out
 * @param draw where a walk along this route leaves its result
 */
record Route(Tree tree, Leg[] legs, int[] nodeSlots, int[] linkSlots, Draw draw) {
  /**
   * The slots of one vertex that hang from one slot.
   *
   * @param from that slot, or NONE at the top
   */
  record Leg(Vertex vertex, Joint joint, int from, int slot, Slot[] copies) {}

  static Route of(Tree tree) {
    List<Leg> legs = new ArrayList<>();
    addLegs(tree.roots(), legs);
    Draw draw = Draw.of(tree.guest());
    int[] nodeSlots = new int[draw.nodes().length];
    int[] linkSlots = new int[draw.links().length];
    Arrays.fill(linkSlots, NONE);
    for (Slot slot : tree.slots()) {
      if (slot.vertex().sort == Sort.NODE) {
        nodeSlots[slot.element()] = slot.index();
      } else if (slot.vertex().sort == Sort.LINK) {
        linkSlots[slot.element()] = slot.index();
      }
    }
    return new Route(tree, legs.toArray(new Leg[0]), nodeSlots, linkSlots, draw);
  }

  /** Returns the draw that has an entity in each slot. */
  Draw draw(int[] entities) {
    int[] nodes = draw.nodes();
    for (int node = 0; node < nodes.length; node++) {
      nodes[node] = entities[nodeSlots[node]];
    }
    int[] links = draw.links();
    for (int link = 0; link < links.length; link++) {
      links[link] = linkSlots[link] == NONE ? NONE : entities[linkSlots[link]];
    }
    return draw;
  }

  private static void addLegs(Slot[][] groups, List<Leg> legs) {
    for (Slot[] copies : groups) {
      Slot first = copies[0];
      legs.add(new Leg(first.vertex(), first.vertex().joint, first.above(), first.index(), copies));
      for (Slot copy : copies) {
        addLegs(copy.below(), legs);
      }
    }
  }
}
