package org.dbam.partitioning.internal.transport;

/**
 * One address's way to reach the others. Members have the addresses from 0 to {@code members() -
 * 1}, and the client that runs the machine has the next one.
 *
 * <p>Delivery is reliable and in order between each pair of addresses, and promises nothing across
 * pairs. No method waits for the receiver. One thread at a time uses a transport.
 */
public interface Transport {
  /** Returns the address that this transport sends from. */
  int self();

  /** Returns the number of members, which is also the client's address. */
  int members();

  /** Queues a message for an address, which may be the sender's own. */
  void send(int to, Message message);

  /** Sets what is queued on its way, in one batch for each receiver. */
  void flush();
}
