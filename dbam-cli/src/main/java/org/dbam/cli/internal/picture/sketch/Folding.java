package org.dbam.cli.internal.picture.sketch;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dbam.cli.internal.picture.Marks;
import org.dbam.cli.internal.picture.sketch.Outliner.Outline;

/** Sorts siblings into piles by one likeness, in just the places that are asked about. */
final class Folding {
  /** An edge with more points than this is taken for a hub, which many groups may share. */
  private static final int MOST_POINTS_IN_GROUP = 8;

  private final Forest forest;
  private final Outliner outliner;
  private final Map<Pile, List<Pile>> contents = new HashMap<>();
  private final List<Pile> regions;

  Folding(Forest forest, Marks marks, Likeness likeness) {
    this.forest = forest;
    outliner = new Outliner(forest, marks, likeness);
    regions = List.copyOf(singly(forest.children(Forest.ROOT)));
  }

  List<Pile> regions() {
    return regions;
  }

  /** Returns what the first copy of a pile holds, in the order of the text. */
  List<Pile> contents(Pile pile) {
    return contents.computeIfAbsent(
        pile,
        it ->
            it.isGroup() ? List.copyOf(singly(it.first())) : fold(forest.children(it.first()[0])));
  }

  /** Groups that repeat fold first, as in {@code par(n, /x (A{x} | B{x}))}, and then the rest. */
  private List<Pile> fold(int[] siblings) {
    List<Pile> piles = new ArrayList<>();
    IntList rest = new IntArrayList();
    List<int[]> groups = new ArrayList<>();
    for (IntList linked : components(siblings)) {
      // A group of more than half cannot repeat, and spelling out a large state is slow.
      if (linked.size() == 1 || 2 * linked.size() > siblings.length) {
        rest.addAll(linked);
      } else {
        groups.add(linked.toIntArray());
      }
    }
    for (Pile pile : pile(groups)) {
      if (pile.copies().size() > 1) {
        piles.add(pile);
      } else {
        rest.addElements(rest.size(), pile.first());
      }
    }
    rest.unstableSort(null);
    piles.addAll(singly(rest.toIntArray()));
    piles.sort(Comparator.comparingInt(pile -> pile.first()[0]));
    return piles;
  }

  private Collection<Pile> singly(int[] siblings) {
    return pile(Arrays.stream(siblings).mapToObj(item -> new int[] {item}).toList());
  }

  private Collection<Pile> pile(List<int[]> candidates) {
    Map<IntList, Pile> piles = new LinkedHashMap<>();
    for (int[] siblings : candidates) {
      Outline outline = outliner.outline(siblings);
      piles.computeIfAbsent(outline.key(), key -> new Pile(forest, outline)).add(siblings, outline);
    }
    return piles.values();
  }

  /** Splits siblings into the sets that small closed edges join. */
  private Collection<IntList> components(int[] siblings) {
    int[] leaders = new int[siblings.length];
    Arrays.setAll(leaders, index -> index);
    Int2IntMap firstSeenIn = new Int2IntOpenHashMap();
    for (int next = 0; next < siblings.length; next++) {
      int index = next;
      forest.descend(
          siblings[index],
          item -> {
            for (int link : forest.links(item)) {
              if (forest.isClosed(link) && forest.points(link) <= MOST_POINTS_IN_GROUP) {
                int earlier = firstSeenIn.computeIfAbsent(link, unseen -> index);
                leaders[leader(leaders, index)] = leader(leaders, earlier);
              }
            }
          });
    }
    Map<Integer, IntList> components = new LinkedHashMap<>();
    for (int index = 0; index < siblings.length; index++) {
      components
          .computeIfAbsent(leader(leaders, index), leader -> new IntArrayList(1))
          .add(siblings[index]);
    }
    return components.values();
  }

  private static int leader(int[] leaders, int member) {
    int at = member;
    while (leaders[at] != at) {
      leaders[at] = leaders[leaders[at]];
      at = leaders[at];
    }
    return at;
  }
}
