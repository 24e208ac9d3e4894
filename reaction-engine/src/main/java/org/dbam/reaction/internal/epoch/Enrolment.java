package org.dbam.reaction.internal.epoch;

import java.util.List;
import org.dbam.partitioning.internal.Change;
import org.dbam.partitioning.internal.Ref;
import org.dbam.partitioning.internal.transport.Message;

/** How members that have been restored find out who owns their hubs. */
public sealed interface Enrolment extends Message {
  /** Tells the registrar of some hubs that the sender has them. The first to say so owns one. */
  record Have(List<Ref> hubs) implements Enrolment {}

  /** Gives a member ties that the registrar has found. */
  record Ties(List<Change> ties) implements Enrolment {}
}
