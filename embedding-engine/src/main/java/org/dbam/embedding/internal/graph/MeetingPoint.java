package org.dbam.embedding.internal.graph;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectArrayMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a member keeps at the top, and at a hub that is crowded or has ties. Any other hub keeps
 * nothing: its few attachments are scanned.
 */
final class MeetingPoint {
  /** So many peers are scanned. With more, they are hashed and their sums are kept. */
  private static final int FEW = 4;

  /** The null events that this hub's loose offers have caused since they were last tightened. */
  int waste;

  private Int2ObjectMap<Ledger> byPeer = new Int2ObjectArrayMap<>();
  private final List<Ledger> ledgers = new ArrayList<>(1);

  /** The spread of each vertex that has been asked for since it was last heard of. */
  private @Nullable Int2ObjectMap<Spread> spreads;

  /** The totals last heard from one peer, and last told to it, by the number of their vertex. */
  record Ledger(int peer, Int2DoubleMap heard, Int2DoubleMap told) {}

  List<Ledger> ledgers() {
    return ledgers;
  }

  Ledger ledger(int peer) {
    Ledger ledger = byPeer.get(peer);
    if (ledger == null) {
      ledger = new Ledger(peer, new Int2DoubleOpenHashMap(2), new Int2DoubleOpenHashMap(2));
      byPeer.put(peer, ledger);
      ledgers.add(ledger);
      if (ledgers.size() == FEW + 1) {
        byPeer = new Int2ObjectOpenHashMap<>(byPeer);
      }
    }
    return ledger;
  }

  /** Forgets a peer, and returns the numbers of the vertices that it had a total for. */
  int[] close(int peer) {
    spreads = null;
    Ledger ledger = byPeer.remove(peer);
    ledgers.removeIf(open -> open.peer() == peer);
    return ledger == null ? new int[0] : ledger.heard().keySet().toIntArray();
  }

  /** Takes a peer's new total for a vertex. */
  void hear(int peer, int vertex, double total) {
    ledger(peer).heard().put(vertex, total);
    if (spreads != null) {
      spreads.remove(vertex);
    }
  }

  /** Returns which peers have how many candidates of a vertex. */
  Spread spread(int vertex) {
    spreads = spreads == null ? new Int2ObjectOpenHashMap<>(2) : spreads;
    Spread spread = spreads.get(vertex);
    if (spread == null) {
      spread = new Spread(ledgers, vertex);
      spreads.put(vertex, spread);
    }
    return spread;
  }

  /** Returns the sum of what all peers have said of a vertex. */
  double heard(int vertex) {
    if (ledgers.size() > FEW) {
      return spread(vertex).total();
    }
    double sum = 0;
    for (int i = 0; i < ledgers.size(); i++) {
      sum += ledgers.get(i).heard().get(vertex);
    }
    return sum;
  }
}
