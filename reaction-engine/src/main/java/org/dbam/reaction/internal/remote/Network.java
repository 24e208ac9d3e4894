package org.dbam.reaction.internal.remote;

import org.dbam.partitioning.internal.transport.Transport;

/** The open channels of one machine on a {@link Fabric}. */
public interface Network extends AutoCloseable {
  /** Returns the transport that sends from an address. */
  Transport transport(int address);

  /** Stops delivering. The members stay up. */
  @Override
  void close();
}
