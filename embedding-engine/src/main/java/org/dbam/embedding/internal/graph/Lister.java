package org.dbam.embedding.internal.graph;

import static org.dbam.core.internal.store.Store.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.graph.Element.Sort;
import org.dbam.embedding.internal.graph.Errand.Done;
import org.dbam.embedding.internal.graph.Errand.Fork;
import org.dbam.embedding.internal.graph.Errand.Sighting;
import org.dbam.embedding.internal.graph.Errand.Ticket;
import org.dbam.embedding.internal.graph.MeetingPoint.Ledger;
import org.dbam.embedding.internal.graph.Tree.Slot;
import org.dbam.partitioning.internal.Ref;

/**
 * Lists the candidates of a tree, slot by slot, and forks where they go on on another member. It
 * enters only atoms that have a multiplicity, so it costs what it finds, however large the state.
 */
final class Lister {
  private final AtomGraph graph;
  private final Store store;
  private final Tree tree;
  private final Ticket ticket;

  /** What each slot holds, and its entity if this member owns that, or else NONE. */
  private final Ref[] placed;

  private final int[] entities;
  private final List<Sighting> found = new ArrayList<>();
  private int forks;

  Lister(AtomGraph graph, Tree tree, Ticket ticket) {
    this.graph = graph;
    this.tree = tree;
    this.ticket = ticket;
    store = graph.part.store();
    placed = new Ref[tree.slots().size()];
    entities = new int[placed.length];
  }

  /** Lists the candidates that are pinned to the nodes of a process, or of the environment. */
  Done start(long process) {
    if (process < 0) {
      extend(0);
    } else {
      graph.pins(tree).forEachNode(process, node -> enter(0, node));
    }
    return new Done(ticket, found, forks);
  }

  Done resume(Fork fork) {
    int next = fork.placed().size();
    for (int slot = 0; slot < next; slot++) {
      placed[slot] = fork.placed().get(slot);
      int entity = store.find(placed[slot].identity());
      entities[slot] = entity != NONE && graph.atoms.has(vertex(slot), entity) ? entity : NONE;
    }
    int above = tree.slots().get(next).above();
    if (!fork.relayed()) {
      extend(next);
    } else if (above == NONE) {
      gatherHere(next, Sums.TOP);
    } else if (store.find(placed[above].identity()) != NONE) {
      gatherHere(next, store.find(placed[above].identity()));
    }
    return new Done(ticket, found, forks);
  }

  private void extend(int slot) {
    if (slot == placed.length) {
      found.add(sighting());
      return;
    }
    int above = tree.slots().get(slot).above();
    int from = above == NONE ? Sums.TOP : entities[above];
    if (above != NONE && from == NONE) {
      // An entity that should be here and is not has gone since, and leads nowhere.
      if (placed[above].member() != graph.part.self()) {
        fork(placed[above].member(), slot, false);
      }
    } else if (vertex(slot).joint == Joint.PARENT) {
      // A crowded hub's multiplicity is only a bound, and so says nothing of its parent.
      if (graph.sums.offer(vertex(slot), store.parent(from)) > 0) {
        enter(slot, store.parent(from));
      }
    } else if (vertex(slot).joint == Joint.PORT) {
      for (int port = 0; port < store.arity(from); port++) {
        if (graph.sums.portOffer(vertex(slot), from, port) > 0) {
          enter(slot, store.link(from, port));
        }
      }
    } else {
      gather(slot, from);
    }
  }

  private void gather(int slot, int hub) {
    if (hub == Sums.TOP || store.isShared(hub)) {
      for (Ledger ledger : graph.sums.point(hub).ledgers()) {
        if (ledger.heard().get(vertex(slot).number) > 0) {
          fork(ledger.peer(), slot, true);
        }
      }
    }
    gatherHere(slot, hub);
  }

  private void gatherHere(int slot, int hub) {
    graph.sums.forEach(vertex(slot), hub, node -> enter(slot, node));
  }

  private void enter(int slot, int entity) {
    boolean node = vertex(slot).sort == Sort.NODE;
    for (int earlier = 0; node && earlier < slot; earlier++) {
      if (vertex(earlier).sort == Sort.NODE
          && placed[earlier].identity() == store.identity(entity)) {
        return;
      }
    }
    placed[slot] = Ref.to(store, entity);
    entities[slot] = store.isForeign(entity) ? NONE : entity;
    extend(slot + 1);
  }

  private void fork(int member, int slot, boolean relayed) {
    forks++;
    List<Ref> soFar = List.of(Arrays.copyOf(placed, slot));
    graph.part.transport().send(member, new Fork(ticket.next(), tree.number(), soFar, relayed));
  }

  private Sighting sighting() {
    Ref[] nodes = new Ref[tree.guest().shape().nodes()];
    for (Slot slot : tree.slots()) {
      if (slot.vertex().sort == Sort.NODE) {
        nodes[slot.element()] = placed[slot.index()];
      }
    }
    return new Sighting(tree.number(), List.of(nodes));
  }

  private Vertex vertex(int slot) {
    return tree.slots().get(slot).vertex();
  }
}
