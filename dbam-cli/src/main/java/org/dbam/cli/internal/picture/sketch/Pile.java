package org.dbam.cli.internal.picture.sketch;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dbam.cli.internal.picture.sketch.Outliner.Outline;
import org.dbam.core.Control;
import org.dbam.core.Family;

/** Copies of one item, or of one group of linked siblings. The first is drawn for them all. */
final class Pile {
  private final Forest forest;
  private final Outline outline;
  private final List<int[]> copies = new ArrayList<>(1);
  private final IntSet variedLinks = new IntOpenHashSet(0);
  private final Set<Family> variedFamilies = new HashSet<>();

  Pile(Forest forest, Outline outline) {
    this.forest = forest;
    this.outline = outline;
  }

  /** Adds siblings whose outline has the same key. */
  void add(int[] siblings, Outline theirs) {
    copies.add(siblings);
    for (int index = 0; index < outline.outside().size(); index++) {
      if (outline.outside().getInt(index) != theirs.outside().getInt(index)) {
        variedLinks.add(outline.outside().getInt(index));
      }
    }
    for (int index = 0; index < outline.items().size(); index++) {
      int item = outline.items().getInt(index);
      int twin = theirs.items().getInt(index);
      if (item != twin && !control(item).equals(control(twin))) {
        variedFamilies.add(control(item).family());
      }
    }
  }

  private Control control(int item) {
    return forest.bigraph().control(forest.node(item));
  }

  int[] first() {
    return copies.get(0);
  }

  List<int[]> copies() {
    return copies;
  }

  boolean isGroup() {
    return first().length > 1;
  }

  /** Counts the nodes of all the copies. */
  long nodes() {
    long nodes = 0;
    for (int item : first()) {
      nodes += forest.nodesWithin(item);
    }
    return nodes * copies.size();
  }

  /** Returns the links that join the copies to each other. */
  IntSet sharedLinks() {
    IntSet shared = new IntOpenHashSet();
    if (copies.size() > 1) {
      shared.addAll(outline.outside());
      shared.removeAll(variedLinks);
    }
    return shared;
  }

  /** Says whether some copy has another link where the first has this one. */
  boolean varies(int link) {
    return variedLinks.contains(link);
  }

  /** Says whether some copy has other arguments on a node of this family than the first has. */
  boolean varies(Family family) {
    return variedFamilies.contains(family);
  }
}
