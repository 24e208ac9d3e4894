package org.dbam.cli.internal.picture.layout;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToLongFunction;
import org.dbam.cli.internal.picture.sketch.Shape;

/**
 * Remembers how siblings were seated in one picture of a run, and seats them so in the next. A box
 * that grows would otherwise send its neighbours to other rows.
 */
public final class SeatingPlan {
  private final Map<Set<Long>, List<List<Long>>> seats = new HashMap<>();

  /** Returns the seating of one of the states, given the identity of each of its nodes. */
  public Seating of(IntToLongFunction identities) {
    return new Seating((shapes, boxes) -> rows(shapes, boxes, identities));
  }

  private List<List<Box>> rows(List<Shape> shapes, List<Box> boxes, IntToLongFunction identities) {
    Map<Long, Box> named = new HashMap<>();
    for (int index = 0; index < shapes.size(); index++) {
      int node = shapes.get(index).node();
      named.put(node == Shape.NO_NODE ? ~index : identities.applyAsLong(node), boxes.get(index));
    }
    return seats.computeIfAbsent(Set.copyOf(named.keySet()), all -> plan(boxes, named)).stream()
        .map(row -> row.stream().map(named::get).toList())
        .toList();
  }

  private static List<List<Long>> plan(List<Box> boxes, Map<Long, Box> named) {
    IdentityHashMap<Box, Long> names = new IdentityHashMap<>();
    named.forEach((name, box) -> names.put(box, name));
    return Rows.packed(boxes).stream().map(row -> row.stream().map(names::get).toList()).toList();
  }
}
