package org.dbam.partitioning.internal;

import it.unimi.dsi.fastutil.ints.Int2LongArrayMap;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongMaps;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import org.dbam.core.internal.store.Store;

/**
 * Which members this one is adjacent to, and through what (§4.1).
 *
 * <p>A <em>tie</em> runs between the owner of a hub and a member that has children in it (ADJ-P) or
 * ports on it (ADJ-L). Both ends know it. At the top (ADJ-T) all members are adjacent, which needs
 * no record. A tie is made in a transaction and undone by a message, so the owner may know of one
 * too many but never of one too few. That is what lets a holder attach and detach on its own.
 *
 * <p>A tie's <em>tenure</em> is the stamp of the reaction that last made it. Messages carry the
 * tenure that they were sent under, which tells those that are stale, after a migration, from those
 * that have outrun a commit.
 */
public final class Overlay {
  /** The tenure of a tie that does not exist, which is less than any other. */
  public static final long UNTIED = -1;

  private static final int[] NOBODY = {};

  /** So many ties of one hub are scanned, and more are hashed. */
  private static final int FEW = 8;

  private final Store store;
  private final Int2ObjectMap<Int2LongMap> ties = new Int2ObjectOpenHashMap<>();
  private Listener listener = new Listener() {};

  /** Hears of changes to the overlay, so that what travels along it can follow. */
  public interface Listener {
    /** A tie is new or has a new tenure: each end starts afresh with the other. */
    default void tied(int hub, int peer) {}

    /** A tie is gone. */
    default void untied(int hub, int peer) {}

    /** A hub without ties is about to go to another member, or to come from one. */
    default void changingHands(int hub) {}

    /** A hub has gone to another member, or come from one. */
    default void changedHands(int hub) {}
  }

  Overlay(Store store) {
    this.store = store;
  }

  public void listen(Listener listener) {
    this.listener = listener;
  }

  /**
   * Returns the owner of a foreign hub, or in ascending order the other members that hold a part of
   * an owned one.
   */
  public int[] peers(int hub) {
    Int2LongMap tenures = store.isWhole(hub) ? null : ties.get(hub);
    if (tenures == null) {
      return NOBODY;
    }
    int[] peers = tenures.keySet().toIntArray();
    Arrays.sort(peers);
    return peers;
  }

  /** Counts, for each member, the hubs of that member of which this one holds a part. */
  public long[] held(int members) {
    long[] held = new long[members];
    ties.keySet().intStream().filter(store::isForeign).forEach(hub -> held[store.member(hub)]++);
    return held;
  }

  /** Returns the tenure of a tie, or {@link #UNTIED}. */
  public long tenure(int hub, int peer) {
    return tiesOf(hub).getOrDefault(peer, UNTIED);
  }

  /** Makes or renews a tie. Two transactions may commit in either order, and the later one wins. */
  void tie(int hub, int peer, long tenure) {
    if (tenure > tenure(hub, peer)) {
      Int2LongMap tenures = ties.computeIfAbsent(hub, unused -> new Int2LongArrayMap(1));
      tenures.put(peer, tenure);
      if (tenures.size() > FEW && tenures instanceof Int2LongArrayMap) {
        ties.put(hub, new Int2LongOpenHashMap(tenures));
      }
      store.setShared(hub, !store.isForeign(hub));
      listener.tied(hub, peer);
    }
  }

  void untie(int hub, int peer) {
    Int2LongMap peers = tiesOf(hub);
    peers.remove(peer);
    if (peers.isEmpty()) {
      ties.remove(hub);
      store.setShared(hub, false);
    }
    listener.untied(hub, peer);
  }

  void untieAll(int hub) {
    for (int peer : peers(hub)) {
      untie(hub, peer);
    }
  }

  /** Records a hub's new owner, to which none of the old ties carry over. */
  void handOver(int hub, int owner, boolean foreign) {
    untieAll(hub);
    listener.changingHands(hub);
    store.setMember(hub, owner, foreign);
    listener.changedHands(hub);
  }

  private Int2LongMap tiesOf(int hub) {
    return ties.getOrDefault(hub, Int2LongMaps.EMPTY_MAP);
  }
}
