package org.dbam.analysis.internal.history;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.dbam.core.internal.store.Labels;
import org.dbam.core.internal.store.Store;

/**
 * The part of a {@link Chronicle} that is alive in one state, which moves on through the states.
 */
public final class Sweep {
  private final Chronicle chronicle;
  private final Store store;

  /** The entity of each element while it is alive. */
  private final int[] entities;

  private int[] links = {};
  private int state = -1;
  private int element;
  private int version;
  private int deletion;

  /** Starts in the first state, if there is one. */
  public Sweep(Chronicle chronicle) {
    this.chronicle = chronicle;
    store = new Store(new Labels(chronicle.labels.signature()), Store.CROWD);
    store.dropDirectory();
    for (int label = 0; label < chronicle.labels.size(); label++) {
      store.labels().of(chronicle.labels.control(label));
    }
    entities = new int[chronicle.identities.size()];
    advance();
  }

  public Store store() {
    return store;
  }

  public int state() {
    return state;
  }

  /** Makes the store the next state, and says whether there is one. */
  public boolean advance() {
    if (state + 1 == chronicle.states()) {
      return false;
    }
    state++;
    for (; element < entities.length && chronicle.created.getInt(element) == state; element++) {
      entities[element] =
          store.add(chronicle.kinds.get(element), chronicle.identities.getLong(element), 0, false);
    }
    while (version < chronicle.versions.size() && chronicle.versions.getInt(version) == state) {
      putVersion();
    }
    delete();
    return true;
  }

  private void putVersion() {
    version++;
    int node = entities[next()];
    int label = next();
    int parent = entities[next()];
    int arity = store.labels().arity(label);
    links = IntArrays.grow(links, arity);
    for (int port = 0; port < arity; port++) {
      links[port] = entities[next()];
    }
    store.put(node, label, parent, links);
  }

  private int next() {
    return chronicle.versions.getInt(version++);
  }

  /** An entity can go only once nothing is attached to it, so all are stripped first. */
  private void delete() {
    IntArrayList deletions = chronicle.deletions;
    int first = deletion;
    while (deletion < deletions.size()
        && chronicle.deleted.getInt(deletions.getInt(deletion)) == state) {
      int entity = entities[deletions.getInt(deletion++)];
      if (store.isLabelled(entity)) {
        store.strip(entity);
      }
    }
    for (int at = first; at < deletion; at++) {
      store.remove(entities[deletions.getInt(at)]);
    }
    store.forgetVacated();
  }
}
