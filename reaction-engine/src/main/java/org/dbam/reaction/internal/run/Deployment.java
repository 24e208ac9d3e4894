package org.dbam.reaction.internal.run;

import org.dbam.partitioning.internal.transport.Transport;
import org.dbam.reaction.internal.member.Reply;
import org.dbam.reaction.internal.member.Soloist;
import org.jspecify.annotations.Nullable;

/** Running members, as their client reaches them. */
public interface Deployment extends AutoCloseable {
  /** A reply and its sender. */
  record Delivery(int member, Reply reply) {}

  /** Returns the transport that sends from the client's address. */
  Transport client();

  /**
   * Returns the next reply, or null after the members have had a little while without giving one.
   */
  @Nullable Delivery receive();

  /** Returns the only member, if it runs on the client's thread. */
  default @Nullable Soloist soloist() {
    return null;
  }

  @Override
  void close();
}
