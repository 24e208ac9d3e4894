package org.dbam.core.internal.store;

import static org.dbam.core.internal.store.Records.CROWDED;
import static org.dbam.core.internal.store.Records.FIRST;
import static org.dbam.core.internal.store.Records.LABEL;
import static org.dbam.core.internal.store.Records.NEXT;
import static org.dbam.core.internal.store.Records.PARENT;
import static org.dbam.core.internal.store.Records.PREVIOUS;
import static org.dbam.core.internal.store.Records.TAG;
import static org.dbam.core.internal.store.Store.NONE;

/**
 * Brings parts of a {@link Store} into the cache. Java has no instruction for that, so each method
 * reads them, and returns a number that means nothing but that its caller has to keep.
 */
public final class Prefetch {
  private final Records records;

  Prefetch(Records records) {
    this.records = records;
  }

  /** Reads both ends of an entity's record, which may lie in two cache lines. */
  public int record(int entity) {
    return records.get(entity, LABEL) + records.get(entity, TAG);
  }

  /** Reads what has to be rewritten if a node leaves its place. */
  public int siblings(int entity) {
    if (records.get(entity, PARENT) == NONE) {
      return 0;
    }
    return records.get(records.get(entity, PREVIOUS), NEXT)
        + records.get(Math.max(0, records.get(entity, NEXT)), PREVIOUS);
  }

  /** Reads what has to be rewritten if a place gains a child. */
  public int youngest(int entity) {
    int first = records.get(entity, FIRST);
    return first < 0 || records.has(entity, CROWDED)
        ? 0
        : records.get(records.get(first, PREVIOUS), NEXT);
  }
}
