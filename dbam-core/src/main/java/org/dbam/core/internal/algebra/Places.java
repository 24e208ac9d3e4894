package org.dbam.core.internal.algebra;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.dbam.core.Control;
import org.jspecify.annotations.Nullable;

/**
 * The forests of all the operands on an {@link Assembler}, as one list of <em>items</em>.
 *
 * <p>An item is a node, or a marker that only keeps a position. It hangs from an <em>anchor</em>,
 * which says that it lies inside, or beside, an earlier item. A region is represented by its first
 * item, so that moving all its content takes one write, and a site by the anchor from which its
 * content would hang. Since anchors point backwards, one pass finds every parent.
 */
final class Places {
  private static final int LOOSE = -1;

  private final List<@Nullable Control> controls = new ArrayList<>();
  private final IntArrayList anchors = new IntArrayList();

  static int inside(int item) {
    return item << 1;
  }

  static int beside(int item) {
    return item << 1 | 1;
  }

  static int itemOf(int anchor) {
    return anchor >> 1;
  }

  static boolean isBeside(int anchor) {
    return (anchor & 1) != 0;
  }

  int size() {
    return anchors.size();
  }

  /** Adds a node, or a marker if there is no control, which hangs from nothing yet. */
  int add(@Nullable Control control) {
    controls.add(control);
    anchors.add(LOOSE);
    return size() - 1;
  }

  void hang(int item, int anchor) {
    anchors.set(item, anchor);
  }

  boolean isLoose(int item) {
    return anchor(item) == LOOSE;
  }

  int anchor(int item) {
    return anchors.getInt(item);
  }

  @Nullable Control control(int item) {
    return controls.get(item);
  }

  int nodesFrom(int first) {
    int nodes = 0;
    for (int item = first; item < size(); item++) {
      nodes += control(item) == null ? 0 : 1;
    }
    return nodes;
  }

  void truncate(int size) {
    controls.subList(size, controls.size()).clear();
    anchors.size(size);
  }
}
