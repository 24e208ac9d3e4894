package org.dbam.reaction.internal.epoch;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Store;
import org.dbam.partitioning.internal.Change;
import org.dbam.partitioning.internal.Part;
import org.dbam.partitioning.internal.Ref;

/**
 * Rebuilds the overlay of a restored state. Each member at first takes every hub that its nodes are
 * attached to for its own. Then all enrol their hubs with a registrar, chosen by a hash, so that no
 * member needs to know of more than its share: first the nodes, which have an owner, and then the
 * rest. The registrar ties each later holder to the first.
 */
public final class Registrar {
  private final Part part;
  private final Store store;
  private final Long2IntMap owners = new Long2IntOpenHashMap();

  public Registrar(Part part) {
    this.part = part;
    store = part.store();
    owners.defaultReturnValue(NONE);
  }

  /** Returns the member that registers a hub. */
  public static int of(long hub, int members) {
    return Math.floorMod(HashCommon.murmurHash3(hub), members);
  }

  /** Enrols the hubs among a range of entities: those that are labelled, or those that are not. */
  public void enrol(int from, int to, boolean labelled) {
    Int2ObjectMap<List<Ref>> hubs = new Int2ObjectOpenHashMap<>();
    for (int entity = from; entity < Math.min(to, store.limit()); entity++) {
      if (store.exists(entity)
          && store.isLabelled(entity) == labelled
          && !(labelled && store.labels().isAtomic(store.label(entity)))) {
        int registrar = of(store.identity(entity), part.transport().members());
        hubs.computeIfAbsent(registrar, unused -> new ArrayList<>()).add(Ref.to(store, entity));
      }
    }
    hubs.forEach((registrar, refs) -> part.transport().send(registrar, new Enrolment.Have(refs)));
  }

  public void receive(int from, Enrolment message) {
    if (message instanceof Enrolment.Have have) {
      register(from, have.hubs());
    } else if (message instanceof Enrolment.Ties ties) {
      part.load(ties.ties());
    }
  }

  /** Takes those of some regions and names that nobody has, and returns the regions' owners. */
  public List<Ref> complete(List<Ref> lasting) {
    List<Ref> regions = new ArrayList<>();
    for (Ref hub : lasting) {
      int owner = owners.getOrDefault(hub.identity(), part.self());
      Ref owned = new Ref(hub.identity(), hub.kind(), owner);
      if (!owners.containsKey(hub.identity())) {
        part.load(List.of(new Change.Adopt(owned)));
      }
      if (hub.kind() == Kind.REGION) {
        regions.add(owned);
      }
    }
    return regions;
  }

  private void register(int holder, List<Ref> hubs) {
    Int2ObjectMap<List<Change>> ties = new Int2ObjectOpenHashMap<>();
    for (Ref hub : hubs) {
      int owner = owners.putIfAbsent(hub.identity(), holder);
      if (owner != NONE) {
        Change tie = new Change.Tie(new Ref(hub.identity(), hub.kind(), owner), holder);
        ties.computeIfAbsent(owner, unused -> new ArrayList<>()).add(tie);
        ties.computeIfAbsent(holder, unused -> new ArrayList<>()).add(tie);
      }
    }
    ties.forEach((member, theirs) -> part.transport().send(member, new Enrolment.Ties(theirs)));
  }
}
