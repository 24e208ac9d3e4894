package org.dbam.embedding.internal.check;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.dbam.core.internal.store.Marks;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.guest.Pattern;
import org.dbam.embedding.internal.guest.Shape;
import org.dbam.partitioning.internal.view.View;

/** Checks that a map of a pattern's nodes embeds its place graph, controls included. */
final class Structure {
  private final Pattern pattern;
  private final Shape shape;
  private final Ancestry ancestry;
  private final int[] labels;
  private final boolean manyRows;

  /** Pairs of nodes, side by side: those of one family, and those at the top of one region. */
  private final int[] rivals;

  private final int[] siblings;

  /** The nodes that have no site, but could have children. */
  private final int[] sealed;

  Structure(Pattern pattern, Marks trail) {
    this.pattern = pattern;
    shape = pattern.shape();
    ancestry = new Ancestry(shape, trail);
    labels = new int[shape.nodes()];
    manyRows = pattern.rows().size() > 1;
    IntArrayList alike = new IntArrayList();
    IntArrayList beside = new IntArrayList();
    IntArrayList closed = new IntArrayList();
    for (int node = 0; node < labels.length; node++) {
      boolean placed = shape.parent(node) >= 0;
      for (int other = 0; other < node; other++) {
        if (shape.family(other) == shape.family(node)) {
          alike.addElements(alike.size(), new int[] {other, node});
        }
        if (!placed && shape.parent(other) == shape.parent(node)) {
          beside.addElements(beside.size(), new int[] {other, node});
          placed = true;
        }
      }
      if (shape.degree(node) != NONE) {
        closed.add(node);
      }
    }
    rivals = alike.toIntArray();
    siblings = beside.toIntArray();
    sealed = closed.toIntArray();
  }

  static boolean contains(int[] nodes, int entity) {
    for (int node : nodes) {
      if (node == entity) {
        return true;
      }
    }
    return false;
  }

  /** Returns the row of the pattern that the nodes match, or NONE. */
  int row(View view, int[] nodes) {
    boolean seen = true;
    for (int node : nodes) {
      seen &= view.seesNode(node);
    }
    return seen && keepsTrees(view.store(), nodes) ? rowOfTrees(view, nodes) : NONE;
  }

  /** Does the same for nodes that are known to be in view, and to keep the pattern's trees. */
  int rowOfDraw(View view, int[] nodes) {
    if (manyRows) {
      labels(view.store(), nodes);
    }
    return rowOfTrees(view, nodes);
  }

  private int rowOfTrees(View view, int[] nodes) {
    if (!keepsRegions(view.store(), nodes)) {
      return NONE;
    }
    int row = manyRows ? pattern.row(labels) : 0;
    if (row == NONE) {
      return NONE;
    }
    // Both are asked even if the first is out of view, so that one round trip answers both.
    boolean complete = hasNoOtherChildren(view, nodes);
    boolean outside = (complete || view.isBlind()) && ancestry.regionsAreOutside(view, nodes);
    return complete && outside ? row : NONE;
  }

  /** Returns the labels of some nodes, until the next check. */
  int[] labels(Store store, int[] nodes) {
    for (int node = 0; node < nodes.length; node++) {
      labels[node] = store.label(nodes[node]);
    }
    return labels;
  }

  /** Checks each node's label and its parent within the pattern, on which every draw relies. */
  boolean keepsTrees(Store store, int[] nodes) {
    for (int node = 0; node < nodes.length; node++) {
      labels[node] = store.label(nodes[node]);
      int parent = shape.parent(node);
      if (!pattern.admits(node, labels[node])
          || (parent >= 0 && store.parent(nodes[node]) != nodes[parent])) {
        return false;
      }
    }
    return true;
  }

  private boolean keepsRegions(Store store, int[] nodes) {
    for (int at = 0; at < rivals.length; at += 2) {
      if (nodes[rivals[at]] == nodes[rivals[at + 1]]) {
        return false;
      }
    }
    for (int at = 0; at < siblings.length; at += 2) {
      if (store.parent(nodes[siblings[at]]) != store.parent(nodes[siblings[at + 1]])) {
        return false;
      }
    }
    return true;
  }

  /** PGE-6: a node without a site has no children but the matched ones. */
  private boolean hasNoOtherChildren(View view, int[] nodes) {
    boolean complete = true;
    for (int node : sealed) {
      complete &= view.degree(nodes[node]) == shape.degree(node);
    }
    return complete;
  }
}
