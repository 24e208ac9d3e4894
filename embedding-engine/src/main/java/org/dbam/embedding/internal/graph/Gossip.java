package org.dbam.embedding.internal.graph;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.graph.AtomMessage.Retract;
import org.dbam.embedding.internal.graph.AtomMessage.Suggest;
import org.dbam.embedding.internal.graph.MeetingPoint.Ledger;
import org.dbam.partitioning.internal.Part;

/**
 * Routes changed totals by adjacency (§5.2): a sum goes from a holder to the owner of its hub, an
 * offer from the owner to the holders, and a sum at the top to everyone who draws from it.
 */
final class Gossip {
  /** Each peer adds so much to the headroom of a bound, since each makes it dearer to change. */
  private static final double HEADROOM_PER_PEER = 1.0 / 64;

  private static final double MOST_HEADROOM = 0.5;

  private final Part part;
  private final Store store;
  private final Forest forest;
  private final Sums sums;
  private final LongLinkedOpenHashSet changed = new LongLinkedOpenHashSet();

  /** What everyone was last told of each vertex at the top. */
  private final double[] toldAtTop;

  /** The vertices of which everyone has been told a bound, and not the sum itself. */
  private final IntSet bounded = new IntLinkedOpenHashSet();

  private final double headroom;
  private long suggests;
  private long retracts;

  Gossip(Part part, Forest forest, Sums sums) {
    this.part = part;
    this.forest = forest;
    this.sums = sums;
    store = part.store();
    toldAtTop = new double[forest.size()];
    headroom = 1 + Math.min(MOST_HEADROOM, HEADROOM_PER_PEER * (part.transport().members() - 1));
    for (int peer = 0; peer < part.transport().members(); peer++) {
      if (peer != part.self()) {
        sums.point(Sums.TOP).ledger(peer);
      }
    }
  }

  long suggests() {
    return suggests;
  }

  long retracts() {
    return retracts;
  }

  /** Notes that the peers of a hub may have to hear of a vertex, or of the degree. */
  void note(int hub, int vertex) {
    changed.add((long) hub << Integer.SIZE | vertex);
  }

  /** Notes everything that the peers of a hub may have to hear. */
  void noteAll(int hub) {
    for (int vertex = 0; vertex <= sums.degreeNumber(); vertex++) {
      if (travels(hub, vertex)) {
        note(hub, vertex);
      }
    }
  }

  /**
   * Sends each noted total to the peers that last heard another. A sum at the top costs a message
   * to every member, so unless it is wanted exactly, they get an upper bound that seldom changes. A
   * walk that comes for more than there is is a null event, so draws stay uniform.
   */
  void flush(boolean exactly) {
    if (exactly && !bounded.isEmpty()) {
      bounded.forEach((int vertex) -> note(Sums.TOP, vertex));
      bounded.clear();
    }
    while (!changed.isEmpty()) {
      long key = changed.removeFirstLong();
      int hub = (int) (key >> Integer.SIZE);
      int vertex = (int) key;
      if (hub == Sums.TOP) {
        flushTop(vertex, exactly);
      } else if (store.exists(hub) && travels(hub, vertex)) {
        tellAll(hub, vertex, total(hub, vertex));
      }
    }
  }

  private void flushTop(int vertex, boolean exactly) {
    double total = total(Sums.TOP, vertex);
    double told = toldAtTop[vertex];
    if (exactly ? told != total : told < total || told > total * headroom * headroom) {
      toldAtTop[vertex] = exactly ? total : Math.floor(total * headroom);
      tellAll(Sums.TOP, vertex, toldAtTop[vertex]);
    }
    if (toldAtTop[vertex] != total) {
      bounded.add(vertex);
    }
  }

  private void tellAll(int hub, int vertex, double total) {
    for (Ledger ledger : sums.point(hub).ledgers()) {
      tell(ledger, hub, vertex, total);
    }
  }

  private boolean travels(int hub, int number) {
    Kind kind = store.kind(hub);
    if (number == sums.degreeNumber()) {
      return store.isForeign(hub) && (kind == Kind.NODE || kind == Kind.EDGE);
    }
    Vertex vertex = forest.vertex(number);
    return vertex.meetsAt(kind)
        && (vertex.joint.offers() ? store.isShared(hub) : store.isForeign(hub));
  }

  private double total(int hub, int number) {
    if (number == sums.degreeNumber()) {
      return Math.min(store.degree(hub), forest.degreeCap());
    }
    Vertex vertex = forest.vertex(number);
    return vertex.joint.offers() ? sums.offer(vertex, hub) : sums.local(vertex, hub);
  }

  private void tell(Ledger ledger, int hub, int vertex, double total) {
    double before = total == 0 ? ledger.told().remove(vertex) : ledger.told().put(vertex, total);
    if (total == before) {
      return;
    }
    long identity = hub == Sums.TOP ? AtomMessage.TOP : store.identity(hub);
    long tenure = hub == Sums.TOP ? 0 : part.overlay().tenure(hub, ledger.peer());
    if (total > before) {
      suggests++;
      part.transport().send(ledger.peer(), new Suggest(identity, tenure, vertex, total));
    } else {
      retracts++;
      part.transport().send(ledger.peer(), new Retract(identity, tenure, vertex, total));
    }
  }
}
