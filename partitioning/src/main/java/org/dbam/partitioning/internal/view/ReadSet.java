package org.dbam.partitioning.internal.view;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.dbam.core.internal.store.Marks;

/** Entities of a scene in the order in which they were first read. It empties in constant time. */
public final class ReadSet {
  private final Marks marks = new Marks();
  private final IntArrayList entities = new IntArrayList();

  ReadSet() {}

  /** Returns the number of entities. */
  public int size() {
    return entities.size();
  }

  /** Returns the entity at a position. */
  public int get(int index) {
    return entities.getInt(index);
  }

  boolean contains(int entity) {
    return marks.contains(entity);
  }

  void add(int entity) {
    if (marks.add(entity)) {
      entities.add(entity);
    }
  }

  void clear() {
    marks.clear();
    entities.clear();
  }
}
