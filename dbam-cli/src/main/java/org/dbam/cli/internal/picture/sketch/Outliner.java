package org.dbam.cli.internal.picture.sketch;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.dbam.cli.internal.picture.Marks;
import org.dbam.core.Control;

/**
 * Spells siblings out so that they can be compared. Equal spellings prove a likeness. The converse
 * would take a test of isomorphism, so siblings that are equal only by a symmetry of their links
 * may be missed, and are then drawn apart.
 */
final class Outliner {
  /**
   * Some siblings, spelt out.
   *
   * @param key is equal only for siblings that are alike
   * @param items they and all that they hold, in corresponding order where the keys are equal
   * @param outside the links that go beyond them, also in corresponding order
   */
  record Outline(IntList key, IntList items, IntList outside) {}

  private record Look(Object control, int owner, boolean highlighted) {}

  private final Forest forest;
  private final Likeness likeness;
  private final int[] looks;

  /** Orders siblings by what they hold. A collision can only spoil the order. */
  private final long[] hashes;

  private final int[] leastLinks;

  Outliner(Forest forest, Marks marks, Likeness likeness) {
    this.forest = forest;
    this.likeness = likeness;
    looks = new int[forest.items()];
    hashes = new long[forest.items()];
    leastLinks = new int[forest.items()];
    Arrays.fill(leastLinks, Integer.MAX_VALUE);
    Map<Look, Integer> numbers = new HashMap<>();
    for (int item = forest.items() - 1; item > Forest.ROOT; item--) {
      // Regions and sites are numbered, so none is like another.
      looks[item] =
          forest.isNode(item)
              ? numbers.computeIfAbsent(look(forest.node(item), marks), look -> numbers.size())
              : -item;
      long hash = 31 * hashes[item] + looks[item] + 1;
      for (int link : links(item)) {
        leastLinks[item] = Math.min(leastLinks[item], link);
        hash = HashCommon.mix(hash) + sortOf(link);
      }
      hashes[item] = HashCommon.murmurHash3(hash);
      int parent = forest.parent(item);
      hashes[parent] += hashes[item];
      leastLinks[parent] = Math.min(leastLinks[parent], leastLinks[item]);
    }
  }

  private Look look(int node, Marks marks) {
    Control control = forest.bigraph().control(node);
    return new Look(
        likeness == Likeness.BUT_FOR_ARGUMENTS ? control.family() : control,
        marks.owner().applyAsInt(node),
        marks.highlighted().test(node));
  }

  /** Takes time linear in what the siblings hold, apart from sorting. */
  Outline outline(int[] siblings) {
    IntList key = IntArrayList.of(siblings.length);
    IntList items = new IntArrayList();
    Int2IntMap numbers = new Int2IntOpenHashMap(2);
    IntList links = new IntArrayList();
    IntList ports = new IntArrayList();
    IntArrayList waiting = IntArrayList.wrap(sorted(siblings.clone()));
    while (!waiting.isEmpty()) {
      int item = waiting.popInt();
      int[] children = sorted(forest.children(item));
      waiting.addElements(waiting.size(), children);
      items.add(item);
      key.add(looks[item]);
      key.add(children.length);
      for (int link : links(item)) {
        int number = numbers.computeIfAbsent(link, unseen -> numbers.size());
        if (number == ports.size()) {
          links.add(link);
          ports.add(0);
        }
        ports.set(number, ports.getInt(number) + 1);
        key.add(number);
      }
    }
    IntList outside = new IntArrayList();
    for (int number = 0; number < links.size(); number++) {
      int link = links.getInt(number);
      if (!forest.isClosed(link) || ports.getInt(number) < forest.points(link)) {
        outside.add(link);
        key.add(number);
      }
    }
    if (likeness == Likeness.EQUAL) {
      key.addAll(outside);
    }
    key.add(outside.size());
    return new Outline(key, items, outside);
  }

  /** Returns the link of each port, and orders by their sorts those that have no order. */
  private int[] links(int item) {
    int[] links = forest.links(item);
    if (links.length > 1 && !forest.bigraph().control(forest.node(item)).family().ordered()) {
      IntArrays.mergeSort(links, (one, other) -> Integer.compare(sortOf(one), sortOf(other)));
    }
    return links;
  }

  /**
   * Returns what the corresponding links of equal siblings have in common. Their numbers do not
   * order them alike, as a link that all share is older than the edges of all but the first.
   */
  private int sortOf(int link) {
    if (likeness != Likeness.EQUAL) {
      return 0;
    }
    return forest.isClosed(link) ? forest.points(link) : ~link;
  }

  private int[] sorted(int[] siblings) {
    IntArrays.quickSort(siblings, this::compare);
    return siblings;
  }

  private int compare(int one, int other) {
    if (hashes[one] != hashes[other]) {
      return Long.compare(hashes[one], hashes[other]);
    }
    int byLinks = Integer.compare(leastLinks[one], leastLinks[other]);
    return byLinks != 0 ? byLinks : Integer.compare(one, other);
  }
}
