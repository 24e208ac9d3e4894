package org.dbam.cluster.internal.node;

import java.net.InetSocketAddress;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.apache.ignite.spi.discovery.tcp.ipfinder.TcpDiscoveryIpFinderAdapter;

/**
 * The only addresses that a node tries to join through. With none, it founds a cluster.
 *
 * <p>Ignite's own static finder would add addresses from the environment, and a founder could not
 * be given its own address without guessing the port that it will get.
 */
final class Seeds extends TcpDiscoveryIpFinderAdapter {
  private final Supplier<List<InetSocketAddress>> addresses;

  /** Makes seeds that a node keeps trying, if there are any. */
  Seeds(List<InetSocketAddress> addresses) {
    this.addresses = () -> addresses;
    // Ignite accepts an empty list only from a finder that calls itself shared.
    setShared(addresses.isEmpty());
  }

  /** Makes seeds that are looked up for each attempt. A member that none admits founds a ring. */
  Seeds(Supplier<List<InetSocketAddress>> addresses) {
    this.addresses = addresses;
    setShared(true);
  }

  @Override
  public Collection<InetSocketAddress> getRegisteredAddresses() {
    return addresses.get();
  }

  @Override
  public void registerAddresses(Collection<InetSocketAddress> joined) {}

  @Override
  public void unregisterAddresses(Collection<InetSocketAddress> left) {}
}
