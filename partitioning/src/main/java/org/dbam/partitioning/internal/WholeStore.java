package org.dbam.partitioning.internal;

import org.dbam.core.Bigraph;
import org.dbam.core.Family;
import org.dbam.core.internal.store.Identities;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Labels;
import org.dbam.core.internal.store.Store;

/** An initial state in a store that belongs to no member, for whoever rewrites it on their own. */
public final class WholeStore {
  private WholeStore() {}

  /** Returns a new store, in which the number of each entity is its identity. */
  public static Store of(Bigraph initial, Labels labels) {
    Store store = new Store(labels, Store.CROWD);
    Loader.makeRoom(store, initial);
    Identities identities = Identities.of(initial);
    for (long entity = 0; entity < identities.firstFree(); entity++) {
      store.add(kind(initial, (int) entity), entity, 0, false);
    }
    int[] ports = new int[labels.signature().stream().mapToInt(Family::arity).max().orElse(0)];
    for (int node = 0; node < initial.nodes(); node++) {
      for (int port = 0; port < initial.control(node).family().arity(); port++) {
        ports[port] = (int) identities.ofLink(initial.link(node, port));
      }
      int parent = (int) identities.ofPlace(initial.parent(node));
      store.put(node, labels.of(initial.control(node)), parent, ports);
    }
    return store;
  }

  /** Identities go to the nodes, then to the links, and then to the regions. */
  private static Kind kind(Bigraph initial, int identity) {
    int link = identity - initial.nodes();
    if (link < 0) {
      return Kind.NODE;
    }
    return link < initial.links() ? Loader.kind(initial, link) : Kind.REGION;
  }
}
