package org.dbam.embedding.internal.watch;

/** How much of the state decides whether some nodes are a match, from the least to the most. */
public enum Reach {
  /** One node, by its control. The order of reactions on other nodes makes no difference. */
  NODE,
  /** One node and its descendants, which are on one member unless a node's content is split. */
  SUBTREE,
  /** Anything. */
  STATE
}
