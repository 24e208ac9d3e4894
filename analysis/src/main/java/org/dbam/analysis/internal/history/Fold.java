package org.dbam.analysis.internal.history;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.dbam.core.internal.store.Marks;
import org.dbam.core.internal.store.Store;
import org.dbam.core.internal.store.StoreObserver;

/**
 * Folds the states of a store into a {@link Chronicle} (Giese et al., §4.3), at the cost of the
 * writes.
 */
public final class Fold implements StoreObserver {
  private final Store store;
  private final Chronicle chronicle;
  private final Marks isWritten = new Marks();
  private final IntArrayList written = new IntArrayList();

  /** The element that each entity of the store is. */
  private int[] elements = {};

  /** Takes all that a store has now to be new, and follows it from then on. */
  public Fold(Store store) {
    this.store = store;
    chronicle = new Chronicle(store.labels());
    for (int entity = 0; entity < store.limit(); entity++) {
      if (store.exists(entity)) {
        added(entity);
        write(entity);
      }
    }
    store.observe(this);
  }

  public Chronicle chronicle() {
    return chronicle;
  }

  /** Takes the store as it is now for the next state. */
  public void endState(double time) {
    IntArrayList versions = chronicle.versions;
    for (int at = 0; at < written.size(); at++) {
      int node = written.getInt(at);
      if (store.isLabelled(node)) {
        versions.add(chronicle.states());
        versions.add(elements[node]);
        versions.add(store.label(node));
        versions.add(elements[store.parent(node)]);
        for (int port = 0; port < store.arity(node); port++) {
          versions.add(elements[store.link(node, port)]);
        }
      }
    }
    written.clear();
    isWritten.clear();
    chronicle.times.add(time);
  }

  @Override
  public void added(int entity) {
    elements = IntArrays.grow(elements, entity + 1);
    elements[entity] = chronicle.identities.size();
    chronicle.identities.add(store.identity(entity));
    chronicle.kinds.add(store.kind(entity));
    chronicle.created.add(chronicle.states());
    chronicle.deleted.add(Chronicle.NEVER);
  }

  @Override
  public void removing(int entity) {
    chronicle.deleted.set(elements[entity], chronicle.states());
    chronicle.deletions.add(elements[entity]);
  }

  @Override
  public void labelled(int node) {
    write(node);
  }

  @Override
  public void relabelled(int node) {
    write(node);
  }

  @Override
  public void moved(int node, int from, int to) {
    write(node);
  }

  @Override
  public void linked(int node, int link) {
    write(node);
  }

  private void write(int node) {
    if (isWritten.add(node)) {
      written.add(node);
    }
  }
}
