package org.dbam.core.internal.store;

/** Hears of each change to a {@link Store}, so that an index can follow it. */
public interface StoreObserver {
  /** The observer of a store that has no index. */
  StoreObserver NOBODY = new StoreObserver() {};

  /** An entity now exists, with nothing attached and no label. */
  default void added(int entity) {}

  /** An entity with nothing attached and no label is about to go. */
  default void removing(int entity) {}

  /** A node has a label of a new family. Its parent and its links may be NONE as yet. */
  default void labelled(int node) {}

  /** A node is about to get another label of the same family. */
  default void relabelling(int node) {}

  /** A node has another label of the same family. */
  default void relabelled(int node) {}

  /** A node is about to leave its family. Its parent and its links may be NONE by now. */
  default void unlabelling(int node) {}

  /** A labelled node is about to pass to another process. */
  default void reassigning(int node) {}

  /** A node is about to go to another place, which may be NONE. */
  default void moving(int node, int to) {}

  /** A node has gone from one place to another, either of which may be NONE. */
  default void moved(int node, int from, int to) {}

  /** A port of a node has joined or left a link, on which the node may have other ports. */
  default void linked(int node, int link) {}
}
