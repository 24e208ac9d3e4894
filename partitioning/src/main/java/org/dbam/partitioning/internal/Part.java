package org.dbam.partitioning.internal;

import static org.dbam.core.internal.store.Store.NONE;

import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Store;
import org.dbam.partitioning.internal.transport.Transport;

/** One member's part of the state: a store, and the overlay that joins it to the other parts. */
public final class Part {
  /** That of the ties which a state has when it is loaded. */
  private static final long FIRST_TENURE = 0;

  private final Store store;
  private final Overlay overlay;
  private final Transport transport;
  private final int self;

  /** Makes a part of an empty store. */
  public Part(Store store, Transport transport) {
    this.store = store;
    this.transport = transport;
    self = transport.self();
    overlay = new Overlay(store);
  }

  /** Returns the process that is a member's part of the environment. */
  public static long environment(int member) {
    return ~member;
  }

  public Store store() {
    return store;
  }

  public Overlay overlay() {
    return overlay;
  }

  public Transport transport() {
    return transport;
  }

  public int self() {
    return self;
  }

  /** Says whether this part is the whole state. */
  public boolean isAlone() {
    return transport.members() == 1;
  }

  /** Returns all members but this one. */
  public int[] others() {
    return IntStream.range(0, transport.members()).filter(member -> member != self()).toArray();
  }

  /** Returns the entity with an identity if this member owns it, or {@link Store#NONE}. */
  public int findOwned(long identity) {
    int entity = store.find(identity);
    return entity != NONE && owns(entity) ? entity : NONE;
  }

  /** Says whether an entity is this member's, and not a node that has died or is yet to come. */
  public boolean owns(int entity) {
    return store.isLabelled(entity)
        || (!store.isForeign(entity) && store.kind(entity) != Kind.NODE);
  }

  /** Carries out changes, in which a hub is adopted or tied before a node is put on it. */
  public void load(List<Change> changes) {
    for (Change change : changes) {
      if (change instanceof Change.Put put) {
        put(put.node());
      } else if (change instanceof Change.Adopt adopt) {
        locate(adopt.hub().identity(), adopt.hub().kind(), self);
      } else if (change instanceof Change.Tie tie) {
        tie(tie.hub(), tie.holder(), FIRST_TENURE);
      }
    }
  }

  /** Ends a tie at its holder's word, unless it has been renewed since. */
  public void onUntie(int from, Untie untie) {
    int hub = store.find(untie.hub());
    if (hub != NONE && overlay.tenure(hub, from) == untie.tenure()) {
      overlay.untie(hub, from);
      store.noteIfVacant(hub);
    }
  }

  /**
   * Removes what has no more use: dead nodes, closed edges without ports, and foreign hubs with
   * nothing attached here, whose owners are told.
   *
   * @param held says which identities an open transaction may still need
   */
  public void sweep(LongPredicate held, long clock) {
    for (int hub = store.nextVacated(); hub != NONE; hub = store.nextVacated()) {
      boolean foreign = store.isForeign(hub);
      Kind kind = store.kind(hub);
      boolean lasting = !foreign && (kind == Kind.REGION || kind == Kind.NAME);
      if (lasting || store.isShared(hub) || held.test(store.identity(hub))) {
        continue;
      }
      for (int owner : overlay.peers(hub)) {
        transport.send(owner, new Untie(store.identity(hub), overlay.tenure(hub, owner), clock));
        overlay.untie(hub, owner);
      }
      store.remove(hub);
    }
  }

  /** Returns the entity for a hub, made or handed over so that its owner is the one named. */
  int locate(long identity, Kind kind, int owner) {
    int hub = store.find(identity);
    if (hub == NONE) {
      hub = store.add(kind, identity, owner, owner != self);
    }
    assign(hub, owner);
    return hub;
  }

  void tie(Ref hub, int holder, long stamp) {
    int peer = holder == self ? hub.member() : holder;
    overlay.tie(locate(hub.identity(), hub.kind(), hub.member()), peer, stamp);
  }

  /** Lets a hub go to another member, or die if that is this one. */
  void release(long identity, int member) {
    int hub = store.find(identity);
    overlay.untieAll(hub);
    if (store.isLabelled(hub)) {
      store.strip(hub);
    }
    assign(hub, member);
  }

  private void assign(int hub, int owner) {
    if (store.member(hub) != owner) {
      overlay.handOver(hub, owner, owner != self);
    }
    store.noteIfVacant(hub);
  }

  private void put(NodeImage image) {
    int node = store.find(image.identity());
    int[] links = new int[image.links().size()];
    for (int port = 0; port < links.length; port++) {
      links[port] = store.find(image.links().get(port).identity());
    }
    int parent = store.find(image.parent().identity());
    store.put(node, store.labels().of(image.control()), parent, links);
    store.setProcess(node, image.process());
  }
}
