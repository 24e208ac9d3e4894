package org.dbam.reaction;

/** How an {@link Edit} refers to a node, a region or a link. */
public sealed interface Handle {
  /** Refers to a node or a region. */
  sealed interface OfPlace extends Handle {}

  /** Refers to a node. */
  sealed interface OfNode extends OfPlace {}

  /** Refers to an edge or an outer name. */
  sealed interface OfLink extends Handle {}

  /** Whatever has an identity, as a {@link Reaction} or a {@link Node} gives it. */
  record Identity(long value) implements OfNode, OfLink {}

  /**
   * The node that an {@link Edit.Create} has given an id. A node of the initial state whose control
   * no other node has there has that control as its id, as in {@code Segment(3)}. An id stays with
   * its node, whatever the node's control becomes.
   */
  record Id(String value) implements OfNode {}

  /** A region, counted from 0. */
  record Region(int index) implements OfPlace {}

  /** An outer name of the initial state. */
  record Name(String value) implements OfLink {}

  /** The link that a port of a node is on. */
  record Port(OfNode node, int index) implements OfLink {}

  /** A closed edge that is made for the port that is put on it. */
  record NewEdge() implements OfLink {}
}
