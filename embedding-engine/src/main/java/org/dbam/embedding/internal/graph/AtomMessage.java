package org.dbam.embedding.internal.graph;

import org.dbam.partitioning.internal.transport.Message;

/**
 * News of the atoms of one vertex at one meeting point (§5.1), sent along a tie or across the top.
 * All the sender's atoms there travel as one (§5.2). The total is absolute, so that a later message
 * replaces an earlier one, and many changes can be sent as one.
 */
public sealed interface AtomMessage extends Message {
  /** The hub of a message about the top. */
  long TOP = -1;

  /** Returns the identity of the hub, or {@link #TOP}. */
  long hub();

  /** Returns the tenure of the tie that the message was sent along. */
  long tenure();

  int vertex();

  double total();

  /** There are more candidates than the sender last said. */
  record Suggest(long hub, long tenure, int vertex, double total) implements AtomMessage {}

  /** There are fewer. */
  record Retract(long hub, long tenure, int vertex, double total) implements AtomMessage {}
}
