package org.dbam.analysis.internal.rewrite;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.dbam.analysis.internal.state.Slate;

/** The parameters of one match, numbered as they are added. No operation on them recurses. */
final class Subtrees {
  /** The nodes at the top of each parameter, one parameter after another. */
  private final IntArrayList tops = new IntArrayList();

  private final IntArrayList ends = new IntArrayList();
  private final IntArrayList pending = new IntArrayList();

  void clear() {
    tops.clear();
    ends.clear();
  }

  /** Adds as a parameter the children of a node that are not matched themselves. */
  void addChildren(Slate slate, int holder, int[] matched) {
    for (int child = slate.firstChild(holder); child != NONE; child = slate.nextSibling(child)) {
      boolean free = true;
      for (int node : matched) {
        free &= node != child;
      }
      if (free) {
        tops.add(child);
      }
    }
    ends.add(tops.size());
  }

  /** Moves a parameter from its last node to its first, which keeps their order. */
  void move(Slate slate, int parameter, int place) {
    for (int at = ends.getInt(parameter) - 1; at >= start(parameter); at--) {
      slate.move(tops.getInt(at), place);
    }
  }

  void drop(Slate slate, int parameter) {
    pending.addElements(
        0, tops.elements(), start(parameter), ends.getInt(parameter) - start(parameter));
    while (!pending.isEmpty()) {
      int node = pending.popInt();
      for (int child = slate.firstChild(node); child != NONE; child = slate.nextSibling(child)) {
        pending.add(child);
      }
      slate.remove(node);
    }
  }

  /** Puts a copy of a parameter in a place. It shares all the links of the original. */
  void copy(Slate slate, int parameter, int place) {
    for (int at = start(parameter); at < ends.getInt(parameter); at++) {
      pending.add(tops.getInt(at));
      pending.add(place);
    }
    while (!pending.isEmpty()) {
      int parent = pending.popInt();
      int node = pending.popInt();
      int copy = slate.add(slate.label(node), parent);
      for (int port = 0; port < slate.arity(node); port++) {
        slate.connect(slate.firstPort(copy) + port, slate.link(slate.firstPort(node) + port));
      }
      for (int child = slate.firstChild(node); child != NONE; child = slate.nextSibling(child)) {
        pending.add(child);
        pending.add(copy);
      }
    }
  }

  private int start(int parameter) {
    return parameter == 0 ? 0 : ends.getInt(parameter - 1);
  }
}
