package org.dbam.embedding.internal.watch;

import static org.dbam.core.internal.store.Store.NONE;

import java.util.List;
import org.dbam.core.internal.store.Store;
import org.dbam.core.internal.store.StoreObserver;

/**
 * Follows a motif whose {@link Reach} is one node. Each write says by itself what is gained and
 * lost, so nothing is kept and nothing is searched. A node counts while it has a label and a
 * parent.
 */
final class Headcount implements StoreObserver {
  private final Quarry quarry;
  private final Store store;
  private final List<Match> changes;
  private final int family;
  private final boolean readsParent;
  private final boolean readsArguments;
  private final int[] image = new int[1];

  Headcount(Quarry quarry, Store store, List<Match> changes) {
    this.quarry = quarry;
    this.store = store;
    this.changes = changes;
    family = quarry.pattern().shape().family(0);
    readsParent = quarry.readsParent(0);
    readsArguments = quarry.readsArguments(0);
  }

  /** Notes every match of the store as gained. */
  void begin() {
    for (int node = store.roster().first(family); node != NONE; node = store.roster().next(node)) {
      labelled(node);
    }
  }

  @Override
  public void labelled(int node) {
    note(node, store.parent(node), 1);
  }

  @Override
  public void unlabelling(int node) {
    note(node, store.parent(node), -1);
  }

  @Override
  public void relabelling(int node) {
    if (readsArguments) {
      unlabelling(node);
    }
  }

  @Override
  public void relabelled(int node) {
    if (readsArguments) {
      labelled(node);
    }
  }

  @Override
  public void moved(int node, int from, int to) {
    if (readsParent || from == NONE || to == NONE) {
      note(node, from, -1);
      note(node, to, 1);
    }
  }

  private void note(int node, int place, int ways) {
    if (place != NONE && quarry.pattern().admits(0, store.label(node))) {
      image[0] = node;
      changes.add(quarry.read(store, image, place, ways));
    }
  }
}
