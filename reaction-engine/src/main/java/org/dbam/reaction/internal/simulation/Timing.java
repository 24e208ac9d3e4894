package org.dbam.reaction.internal.simulation;

import java.util.function.Consumer;
import org.dbam.partitioning.internal.transport.Message;

/**
 * Decides when each event of a {@link Simulator} happens. Nothing happens but in {@link #step}, and
 * the messages between two addresses, like the tasks of one member, stay in order.
 */
public interface Timing {
  /** Takes a message, to be given to {@code arrival} when it has travelled. */
  void send(int from, int to, Message message, Consumer<Message> arrival);

  /** Learns that an address has set what it sent on its way. */
  void flush(int from);

  /** Takes a task that a member's coordinator has for it. */
  void execute(int member, Runnable task);

  /** Takes a member's next slice of work. A member has at most one waiting. */
  void work(int member, Runnable slice);

  /** Lets something happen, or says that nothing is left to. */
  boolean step();
}
