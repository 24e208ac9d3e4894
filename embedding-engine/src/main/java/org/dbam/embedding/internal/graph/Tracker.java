package org.dbam.embedding.internal.graph;

import static org.dbam.core.internal.store.Store.NONE;

import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Store;
import org.dbam.core.internal.store.StoreObserver;
import org.dbam.embedding.internal.graph.Forest.Residents;
import org.dbam.partitioning.internal.Overlay;

/** Follows each change to a store and its overlay, and finds the atoms that it concerns. */
final class Tracker implements StoreObserver, Overlay.Listener {
  private final AtomGraph graph;
  private final Store store;
  private final Forest forest;
  private final Atoms atoms;
  private final Sums sums;
  private final Agenda agenda;
  private final Graveyard graveyard;

  Tracker(AtomGraph graph) {
    this.graph = graph;
    store = graph.part.store();
    forest = graph.forest;
    atoms = graph.atoms;
    sums = graph.sums;
    agenda = graph.agenda;
    graveyard = graph.graveyard;
  }

  @Override
  public void added(int entity) {
    store.setTag(entity, NONE);
    changedHands(entity);
  }

  @Override
  public void removing(int entity) {
    changingHands(entity);
    sums.forget(entity);
  }

  @Override
  public void labelled(int node) {
    graveyard.nodeChanged(node);
    open(node);
  }

  @Override
  public void relabelled(int node) {
    graveyard.nodeChanged(node);
    agenda.add(forest.ofFamily(store.family(node)).all(), node);
  }

  @Override
  public void unlabelling(int node) {
    graveyard.nodeChanged(node);
    close(node);
  }

  @Override
  public void reassigning(int node) {
    for (Vertex root : forest.ofFamily(store.family(node)).pinned()) {
      graph.assign(root, node, 0);
      agenda.add(root, node);
    }
  }

  @Override
  public void moved(int node, int from, int to) {
    Residents residents = forest.ofFamily(store.family(node));
    for (Vertex vertex : residents.children()) {
      contribute(vertex, from, node, false);
      contribute(vertex, to, node, true);
    }
    if (to != NONE) {
      for (Vertex parent : residents.parents()) {
        if (from == NONE || sums.offer(parent, from) != sums.offer(parent, to)) {
          agenda.add(parent.above, node);
        }
      }
      contentChanged(to);
    }
    if (from != NONE) {
      contentChanged(from);
    }
    nodeChanged(node, residents);
  }

  @Override
  public void linked(int node, int link) {
    Residents residents = forest.ofFamily(store.family(node));
    for (Vertex vertex : residents.points()) {
      contribute(vertex, link, node, store.portOn(node, link) != NONE);
    }
    agenda.add(residents.linkReaders(), node);
    contentChanged(link);
    nodeChanged(node, residents);
  }

  @Override
  public void tied(int hub, int peer) {
    untied(hub, peer);
    sums.point(hub).ledger(peer);
    graph.gossip.noteAll(hub);
  }

  @Override
  public void untied(int hub, int peer) {
    graveyard.contentChanged(hub);
    for (int number : sums.point(hub).close(peer)) {
      graph.heardAnew(hub, number);
    }
  }

  @Override
  public void changingHands(int hub) {
    graveyard.contentChanged(hub);
    if (atoms.has(hub)) {
      close(hub);
    }
  }

  /** A node gets its atoms with its label. */
  @Override
  public void changedHands(int hub) {
    if (store.kind(hub) != Kind.NODE && !store.isForeign(hub)) {
      open(hub);
    }
  }

  private void contribute(Vertex vertex, int hub, int node, boolean attached) {
    double multiplicity = atoms.get(vertex, node);
    if (multiplicity > 0) {
      graph.contribute(vertex, hub, node, attached ? multiplicity : 0);
    }
  }

  private void contentChanged(int hub) {
    graph.degreeChanged(hub);
    graveyard.contentChanged(hub);
  }

  private void nodeChanged(int node, Residents residents) {
    graveyard.nodeChanged(node);
    if (residents.fixed()) {
      graph.landmarks.forgetAll();
    }
  }

  private void open(int entity) {
    Residents residents = forest.on(store, entity);
    atoms.allocate(entity, residents.cells());
    agenda.add(residents.all(), entity);
  }

  private void close(int entity) {
    Residents residents = forest.on(store, entity);
    for (Vertex vertex : residents.all()) {
      if (!atoms.isZero(vertex, entity)) {
        graph.assign(vertex, entity, 0);
      }
      if (vertex.recalls > 0) {
        graph.landmarks.erase(vertex, entity);
      }
    }
    atoms.free(entity, residents.cells());
  }
}
