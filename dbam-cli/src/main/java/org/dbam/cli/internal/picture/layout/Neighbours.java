package org.dbam.cli.internal.picture.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Orders siblings by a walk along the strands that join two of them, so a path is laid straight.
 */
final class Neighbours {
  private Neighbours() {}

  static List<Box> inOrder(List<Box> boxes) {
    List<Set<Integer>> neighbours = neighbours(boxes);
    List<Box> walk = new ArrayList<>();
    Set<Integer> seen = new TreeSet<>();
    Comparator<Integer> endsFirst = Comparator.comparingInt(box -> neighbours.get(box).size());
    List<Integer> waiting =
        new ArrayList<>(IntStream.range(0, boxes.size()).boxed().sorted(endsFirst).toList());
    while (!waiting.isEmpty()) {
      int box = waiting.remove(0);
      if (seen.add(box)) {
        walk.add(boxes.get(box));
        waiting.addAll(0, neighbours.get(box));
      }
    }
    return walk;
  }

  private static List<Set<Integer>> neighbours(List<Box> boxes) {
    List<Set<Integer>> neighbours = new ArrayList<>();
    Map<Integer, Set<Integer>> boxesByStrand = new HashMap<>();
    for (int box = 0; box < boxes.size(); box++) {
      neighbours.add(new TreeSet<>());
      for (Box.Anchor anchor : boxes.get(box).anchors()) {
        boxesByStrand.computeIfAbsent(anchor.strand(), strand -> new TreeSet<>()).add(box);
      }
    }
    for (Set<Integer> joined : boxesByStrand.values()) {
      if (joined.size() == 2) {
        joined.forEach(box -> neighbours.get(box).addAll(joined));
      }
    }
    return neighbours;
  }
}
