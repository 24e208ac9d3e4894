package org.dbam.cluster.internal.node;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.ignite.configuration.IgniteConfiguration;
import org.apache.ignite.spi.communication.tcp.TcpCommunicationSpi;
import org.apache.ignite.spi.discovery.tcp.TcpDiscoverySpi;

/** The configuration of a member that shares its JVM with the others, and trusts nobody else. */
final class LocalConfiguration {
  static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  /** Members of one JVM pause together, so silence means a pause and never a failure. */
  private static final long PATIENCE = Duration.ofDays(7).toMillis();

  private static final long JOIN_TIMEOUT = Duration.ofMinutes(2).toMillis();

  /** How many ports to try binding, in case another process takes the free one first. */
  private static final int PORT_ATTEMPTS = 16;

  private static final int LAST_PORT = 0xFFFF;

  private LocalConfiguration() {}

  static IgniteConfiguration of(
      String name,
      Path workDirectory,
      List<InetSocketAddress> seeds,
      TcpCommunicationSpi communication) {
    return NodeConfiguration.of(name, workDirectory, Integer.MAX_VALUE)
        .setLocalHost(LOOPBACK.getHostAddress())
        .setDiscoverySpi(discovery(seeds))
        .setCommunicationSpi(onLoopback(communication))
        .setFailureDetectionTimeout(PATIENCE);
  }

  private static TcpDiscoverySpi discovery(List<InetSocketAddress> seeds) {
    return new DiscreetDiscovery()
        .setLocalAddress(LOOPBACK.getHostAddress())
        .setLocalPort(freePort())
        .setLocalPortRange(PORT_ATTEMPTS)
        .setIpFinder(new Seeds(seeds))
        .setJoinTimeout(JOIN_TIMEOUT)
        .setNetworkTimeout(JOIN_TIMEOUT);
  }

  private static TcpCommunicationSpi onLoopback(TcpCommunicationSpi communication) {
    communication.setLocalAddress(LOOPBACK.getHostAddress());
    communication.setLocalPort(freePort());
    communication.setLocalPortRange(PORT_ATTEMPTS);
    communication.setSocketWriteTimeout(PATIENCE);
    return communication;
  }

  /**
   * Asks the operating system for a port, since Ignite refuses port 0. This is only where a node
   * starts trying: peers are told the port that it really bound.
   */
  private static int freePort() {
    try (ServerSocket probe = new ServerSocket(0, 1, LOOPBACK)) {
      return Math.min(probe.getLocalPort(), LAST_PORT - PORT_ATTEMPTS);
    } catch (IOException e) {
      throw new UncheckedIOException("no free port on " + LOOPBACK, e);
    }
  }
}
