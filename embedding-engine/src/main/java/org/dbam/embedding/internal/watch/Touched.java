package org.dbam.embedding.internal.watch;

import org.dbam.core.internal.store.Store;

/**
 * The identities that one step has touched, each with its entity, which may have died or left
 * since.
 */
final class Touched extends Notes {
  /** Returns the entity at an index if it is still in a store, and otherwise NONE. */
  int entity(int index, Store store) {
    int entity = value(index);
    return entity != Store.NONE && store.exists(entity) && store.identity(entity) == key(index)
        ? entity
        : Store.NONE;
  }
}
