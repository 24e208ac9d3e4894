package org.dbam.partitioning.internal;

import static org.dbam.core.internal.store.Store.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dbam.core.Bigraph;
import org.dbam.core.Family;
import org.dbam.core.internal.store.Identities;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Labels;
import org.dbam.core.internal.store.Store;
import org.dbam.partitioning.PartitionStrategy;

/**
 * Writes an initial state straight into the store of the only member. That comes to the same store
 * as the {@link Loader}'s changes would, without making them or looking up any identity.
 */
public final class LoneLoader {
  private static final int MEMBER = 0;

  private final Bigraph state;
  private final Identities identities;
  private final PartitionStrategy strategy;
  private final Store store;

  /** Whether each family's nodes are processes. */
  private final boolean[] heads;

  /** The entity of each node, then each link and then each region, or NONE until it is met. */
  private final int[] entities;

  private final int[] ports;
  private int next;

  /** Takes a ground bigraph, and an empty store. */
  public LoneLoader(Bigraph state, Identities identities, PartitionStrategy strategy, Store store) {
    this.state = state;
    this.identities = identities;
    this.strategy = strategy;
    this.store = store;
    // There is nothing to choose, but a faulty plug-in should show on one member as on several.
    strategy.spread(state, 1);
    entities = new int[state.nodes() + state.links() + state.regions()];
    Arrays.fill(entities, NONE);
    List<Family> signature = store.labels().signature();
    heads = new boolean[signature.size()];
    for (int family = 0; family < heads.length; family++) {
      heads[family] = strategy.heads(signature.get(family));
    }
    ports = new int[signature.stream().mapToInt(Family::arity).max().orElse(0)];
    store.dropDirectory();
    Loader.makeRoom(store, state);
  }

  /** Writes up to so many more nodes, and says whether any are left. */
  public boolean load(int nodes) {
    for (int end = next + Math.min(nodes, state.nodes() - next); next < end; next++) {
      loadNode(next);
    }
    if (next < state.nodes()) {
      return true;
    }
    // Idle names and empty regions have not been met.
    for (int link = 0; link < state.links(); link++) {
      link(link);
    }
    for (int region = 0; region < state.regions(); region++) {
      place(~region);
    }
    return false;
  }

  /** Returns the regions with their owner. */
  public List<Ref> regions() {
    return IntStream.range(0, state.regions())
        .mapToObj(region -> new Ref(identities.ofPlace(~region), Kind.REGION, MEMBER))
        .toList();
  }

  private void loadNode(int node) {
    Labels labels = store.labels();
    int label = labels.of(state.control(node));
    int parent = place(state.parent(node));
    long identity = identities.ofPlace(node);
    entities[node] = store.add(Kind.NODE, identity, MEMBER, false);
    for (int port = 0; port < labels.arity(label); port++) {
      ports[port] = link(state.link(node, port));
    }
    store.put(entities[node], label, parent, ports);
    long around = state.parent(node) < 0 ? Part.environment(MEMBER) : store.process(parent);
    store.setProcess(entities[node], heads[labels.family(label)] ? identity : around);
  }

  private int place(int place) {
    return place >= 0
        ? entities[place]
        : hub(state.nodes() + state.links() + ~place, Kind.REGION, identities.ofPlace(place));
  }

  private int link(int link) {
    return hub(state.nodes() + link, Loader.kind(state, link), identities.ofLink(link));
  }

  private int hub(int index, Kind kind, long identity) {
    if (entities[index] == NONE) {
      entities[index] = store.add(kind, identity, strategy.hubHost(identity, MEMBER, 1), false);
    }
    return entities[index];
  }
}
