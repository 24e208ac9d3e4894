package org.dbam.reaction.internal.remote;

import java.util.List;
import org.dbam.partitioning.internal.transport.Message;

/** Carries messages between members that are threads of this JVM, and so are never lost. */
public non-sealed interface Fabric extends Venue {
  int members();

  /**
   * Opens channels between all members and the client, for one machine. Every inbox is listening
   * when this returns, and hears nothing of any other network of this fabric.
   *
   * @param protocol the record classes and sealed interfaces of the messages that will be sent
   * @param inboxes one for each member in order, and last the client's
   */
  Network open(List<Class<? extends Message>> protocol, List<Inbox> inboxes);
}
