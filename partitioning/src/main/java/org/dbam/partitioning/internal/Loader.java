package org.dbam.partitioning.internal;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dbam.core.Bigraph;
import org.dbam.core.internal.store.Identities;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Store;
import org.dbam.partitioning.PartitionStrategy;
import org.jspecify.annotations.Nullable;

/** Deals an initial state out to its owners, a stretch of nodes at a time. */
public final class Loader {
  private final Bigraph state;
  private final PartitionStrategy strategy;
  private final int members;
  private final Identities identities;
  private final int[] hosts;
  private final long[] processes;

  /** The owner of each link and then each region, plus one, or 0 until it is first met. */
  private final int[] hubOwners;

  private final LongSet ties = new LongOpenHashSet();
  private final List<List<Change>> changes = new ArrayList<>();
  private int next;
  private boolean done;

  /** Decides where each node of a ground bigraph goes. */
  public Loader(Bigraph state, Identities identities, PartitionStrategy strategy, int members) {
    this.state = state;
    this.strategy = strategy;
    this.members = members;
    this.identities = identities;
    hosts = strategy.spread(state, members);
    processes = new long[state.nodes()];
    hubOwners = new int[state.links() + state.regions()];
  }

  static void makeRoom(Store store, Bigraph state) {
    long ports = 0;
    for (int node = 0; node < state.nodes(); node++) {
      ports += state.control(node).family().arity();
    }
    store.expect((long) state.nodes() + state.links() + state.regions(), ports);
  }

  /** Returns each member's changes for up to so many more nodes, or null when all are dealt. */
  public @Nullable List<List<Change>> deal(int nodes) {
    if (done) {
      return null;
    }
    changes.clear();
    for (int member = 0; member < members; member++) {
      changes.add(new ArrayList<>());
    }
    for (int end = next + Math.min(nodes, hosts.length - next); next < end; next++) {
      dealNode(next);
    }
    if (next == hosts.length) {
      // Idle names and empty regions have not been met.
      for (int link = 0; link < state.links(); link++) {
        link(link, 0);
      }
      for (int region = 0; region < state.regions(); region++) {
        place(~region, 0);
      }
      done = true;
    }
    return List.copyOf(changes);
  }

  /** Returns the regions with their owners, once all is dealt. */
  public List<Ref> regions() {
    return IntStream.range(0, state.regions()).mapToObj(region -> place(~region, 0)).toList();
  }

  private void dealNode(int node) {
    int parent = state.parent(node);
    if (strategy.heads(state.control(node).family())) {
      processes[node] = identities.ofPlace(node);
    } else if (parent >= 0 && processes[parent] >= 0) {
      processes[node] = processes[parent];
      hosts[node] = hosts[parent];
    } else {
      processes[node] = Part.environment(hosts[node]);
    }
    int host = hosts[node];
    Ref place = tied(place(parent, host), host);
    changes.get(host).add(new Change.Adopt(place(node, host)));
    Ref[] links = new Ref[state.control(node).family().arity()];
    for (int port = 0; port < links.length; port++) {
      links[port] = tied(link(state.link(node, port), host), host);
    }
    NodeImage image =
        new NodeImage(
            identities.ofPlace(node),
            state.control(node),
            place,
            List.of(links),
            processes[node],
            host);
    changes.get(host).add(new Change.Put(image));
  }

  private Ref place(int place, int nearby) {
    return place >= 0
        ? new Ref(identities.ofPlace(place), Kind.NODE, hosts[place])
        : hub(state.links() + ~place, identities.ofPlace(place), Kind.REGION, nearby);
  }

  private Ref link(int link, int nearby) {
    return hub(link, identities.ofLink(link), kind(state, link), nearby);
  }

  static Kind kind(Bigraph state, int link) {
    return state.outerName(link) == null ? Kind.EDGE : Kind.NAME;
  }

  private Ref hub(int index, long identity, Kind kind, int nearby) {
    if (hubOwners[index] == 0) {
      int owner = strategy.hubHost(identity, nearby, members);
      hubOwners[index] = owner + 1;
      changes.get(owner).add(new Change.Adopt(new Ref(identity, kind, owner)));
    }
    return new Ref(identity, kind, hubOwners[index] - 1);
  }

  private Ref tied(Ref hub, int holder) {
    if (hub.member() != holder && ties.add(hub.identity() * members + holder)) {
      Change tie = new Change.Tie(hub, holder);
      changes.get(holder).add(tie);
      changes.get(hub.member()).add(tie);
    }
    return hub;
  }
}
