package org.dbam.reaction.internal.remote;

import java.util.List;
import org.dbam.partitioning.internal.transport.Message;

/** Where the messages for one address arrive. Any thread may call it, and it never blocks. */
public interface Inbox {
  /** Takes the next messages from one sender. */
  void deliver(int from, List<Message> messages);

  /** Learns that messages may have been lost, so that the run cannot go on. */
  void fail(Throwable cause);
}
