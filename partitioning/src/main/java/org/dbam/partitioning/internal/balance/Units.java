package org.dbam.partitioning.internal.balance;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Store;
import org.dbam.partitioning.internal.Part;

/**
 * A member's nodes, in the groups that move together: each process, and each small subtree of the
 * environment. A unit is named by its top node. Finding them takes time linear in the part.
 */
final class Units {
  /**
   * A subtree of the environment is one unit if it has at most this share of the member's nodes.
   */
  private static final int GRAINS = 16;

  private final Part part;
  private final Store store;
  private final int[] unitOf;
  private final int[] sizes;

  /** The nodes of each unit form a list that starts with its top. */
  private final int[] next;

  private final IntList tops = new IntArrayList();

  Units(Part part) {
    this.part = part;
    store = part.store();
    unitOf = new int[store.limit()];
    next = new int[store.limit()];
    sizes = new int[store.limit()];
    Arrays.fill(unitOf, NONE);
    IntList order = parentsFirst();
    for (int index = order.size() - 1; index >= 0; index--) {
      int node = order.getInt(index);
      sizes[node]++;
      if (followsParent(node)) {
        sizes[store.parent(node)] += sizes[node];
      }
    }
    int grain = Math.max(Store.CROWD, store.roster().size() / GRAINS);
    order.forEach(node -> assign(node, grain));
  }

  IntList all() {
    return tops;
  }

  /** Returns the unit of an entity, or NONE if that is not a node that can move. */
  int of(int entity) {
    return unitOf[entity];
  }

  int size(int unit) {
    return sizes[unit];
  }

  void forEachNode(int unit, IntConsumer action) {
    for (int node = unit; node != NONE; node = next[node]) {
      action.accept(node);
    }
  }

  /**
   * Tells of each adjacency that leaves a unit: by its node if that is here, or else its member.
   */
  void forEachNeighbour(int unit, IntConsumer here, IntConsumer elsewhere) {
    int parent = store.parent(unit);
    if (store.isLabelled(parent)) {
      here.accept(parent);
    } else if (store.kind(parent) == Kind.NODE) {
      elsewhere.accept(store.member(parent));
    }
    forEachNode(
        unit,
        node -> {
          forEachAttached(node, unit, here, elsewhere);
          for (int port = 0; port < store.arity(node); port++) {
            // A link that joins a crowd keeps no two of them together.
            if (store.degree(store.link(node, port)) <= Store.CROWD) {
              forEachAttached(store.link(node, port), unit, here, elsewhere);
            }
          }
        });
  }

  private void forEachAttached(int hub, int unit, IntConsumer here, IntConsumer elsewhere) {
    for (int at = store.first(hub); at != NONE; at = store.next(at)) {
      if (unitOf[store.node(at)] != unit) {
        here.accept(store.node(at));
      }
    }
    for (int peer : part.overlay().peers(hub)) {
      elsewhere.accept(peer);
    }
  }

  private void assign(int node, int grain) {
    int above = followsParent(node) ? unitOf[store.parent(node)] : NONE;
    if (above != NONE) {
      unitOf[node] = above;
      next[node] = next[above];
      next[above] = node;
    } else if (store.process(node) >= 0 || sizes[node] <= grain) {
      unitOf[node] = node;
      next[node] = NONE;
      tops.add(node);
    }
  }

  private boolean followsParent(int node) {
    int parent = store.parent(node);
    return store.isLabelled(parent) && store.process(parent) == store.process(node);
  }

  private IntList parentsFirst() {
    IntList order = new IntArrayList(store.roster().size());
    for (int node = 0; node < store.limit(); node++) {
      if (store.isLabelled(node) && !store.isLabelled(store.parent(node))) {
        order.add(node);
      }
    }
    for (int index = 0; index < order.size(); index++) {
      for (int child = store.first(order.getInt(index)); child != NONE; child = store.next(child)) {
        order.add(child);
      }
    }
    return order;
  }
}
