package org.dbam.embedding.internal.watch;

import static org.dbam.core.internal.store.Store.NONE;

import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Store;
import org.dbam.core.internal.store.StoreObserver;
import org.jspecify.annotations.Nullable;

/**
 * Turns writes into the nodes that they put <em>in doubt</em>: every match of a motif that a step
 * makes or breaks has such a node.
 *
 * <p>Most are the written nodes themselves. But a match also rests on how many children a node has,
 * on how many ports a closed edge has, and on no region lying below a matched node.
 */
final class Tripwire implements StoreObserver {
  private final Store store;

  /** For each family, whether the motif has a node of it that reads this. */
  private final boolean[] label;

  private final boolean[] arguments;
  private final boolean[] parent;
  private final boolean[] links;
  private final boolean[] content;
  private final boolean[] descendants;

  private final boolean readsContent;
  private final boolean readsDescendants;
  private final int mostPorts;
  private final Touched nodes = new Touched();
  private final Touched places = new Touched();
  private final Touched edges = new Touched();

  Tripwire(Quarry quarry, Store store) {
    this.store = store;
    label = quarry.families(node -> true);
    arguments = quarry.families(quarry::readsArguments);
    parent = quarry.families(quarry::readsParent);
    links = quarry.families(quarry::readsLinks);
    content = quarry.families(quarry::readsContent);
    descendants = quarry.families(quarry::readsDescendants);
    readsContent = quarry.any(quarry::readsContent);
    readsDescendants = quarry.any(quarry::readsDescendants);
    mostPorts = quarry.mostPortsOfAnEdge();
  }

  /** Returns the nodes in doubt, of a step whose writes were all on this member. Clear them. */
  Touched nodes() {
    if (places.size() > 0) {
      climb();
      places.clear();
    }
    edges.clear();
    return nodes;
  }

  /** Returns and forgets what the other members have to be told, or null if there is nothing. */
  @Nullable Stir take(int beat) {
    long[] beyond = climb().take();
    places.clear();
    return nodes.size() + beyond.length + edges.size() == 0
        ? null
        : new Stir(beat, nodes.take(), beyond, edges.take());
  }

  /** Follows up the places and edges of a stir, as far as they are on this member. */
  void hear(Stir stir) {
    for (long identity : stir.places()) {
      int place = store.find(identity);
      if (place != NONE && store.isLabelled(place)) {
        places.put(identity, place);
      }
    }
    for (long identity : stir.edges()) {
      int edge = store.find(identity);
      if (edge != NONE) {
        touchPorts(edge);
      }
    }
  }

  @Override
  public void labelled(int node) {
    touchIf(label, node);
  }

  @Override
  public void relabelled(int node) {
    touchIf(arguments, node);
  }

  @Override
  public void unlabelling(int node) {
    touchIf(label, node);
    // It may be made atomic before it moves.
    carried(node, store.parent(node));
  }

  @Override
  public void moved(int node, int from, int to) {
    touchIf(parent, node);
    if (readsContent) {
      contentChanged(from);
      contentChanged(to);
    }
    carried(node, from);
    carried(node, to);
  }

  @Override
  public void linked(int node, int link) {
    touchIf(links, node);
    if (mostPorts > 0 && store.kind(link) == Kind.EDGE) {
      touchPorts(link);
      edges.put(store.identity(link), link);
    }
  }

  private void contentChanged(int place) {
    if (place == NONE || store.kind(place) != Kind.NODE) {
      return;
    }
    if (!store.isLabelled(place) || content[store.family(place)]) {
      nodes.put(store.identity(place), place);
    }
  }

  private void carried(int node, int place) {
    if (readsDescendants && place != NONE && !store.labels().isAtomic(store.label(node))) {
      places.put(store.identity(place), place);
    }
  }

  /**
   * Ports come and go one at a time, so an edge that was matched passes this test at least once.
   */
  private void touchPorts(int edge) {
    if (store.degree(edge) <= mostPorts + 1) {
      for (int port = store.first(edge); port != NONE; port = store.next(port)) {
        touchIf(links, store.node(port));
      }
    }
  }

  /** Goes up from the places, and returns those of other members at which it had to stop. */
  private Touched climb() {
    Touched beyond = new Touched();
    for (int at = 0; at < places.size(); at++) {
      int place = places.entity(at, store);
      if (place != NONE && store.isLabelled(place)) {
        touchIf(descendants, place);
        places.put(store.identity(store.parent(place)), store.parent(place));
      } else if (place == NONE || (store.isForeign(place) && store.kind(place) == Kind.NODE)) {
        beyond.put(places.key(at), NONE);
      }
    }
    return beyond;
  }

  private void touchIf(boolean[] families, int node) {
    if (families[store.family(node)]) {
      nodes.put(store.identity(node), node);
    }
  }
}
