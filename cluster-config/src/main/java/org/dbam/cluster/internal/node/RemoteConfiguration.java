package org.dbam.cluster.internal.node;

import java.net.InetAddress;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import javax.net.ssl.SSLContext;
import org.apache.ignite.cluster.ClusterNode;
import org.apache.ignite.cluster.ClusterState;
import org.apache.ignite.configuration.IgniteConfiguration;
import org.apache.ignite.spi.communication.tcp.TcpCommunicationSpi;
import org.apache.ignite.spi.discovery.tcp.TcpDiscoverySpi;
import org.dbam.cluster.internal.config.Addresses;

/** The configuration of a member or a client whose peers are in other JVMs, and may fail. */
final class RemoteConfiguration {
  private static final int NO_PORT = -1;
  private static final int RETRY_MILLIS = 100;
  private static final String INDEX = "dbam.index";
  private static final String NAME = "dbam.name";

  private RemoteConfiguration() {}

  static IgniteConfiguration of(
      Site site,
      Role role,
      InetAddress host,
      Path workDirectory,
      TcpDiscoverySpi discovery,
      TcpCommunicationSpi communication) {
    long timeout = site.timeout().toMillis();
    discovery
        .setLocalAddress(host.getHostAddress())
        .setIpFinder(new Seeds(() -> site.search().seeds()))
        .setReconnectDelay(RETRY_MILLIS)
        .setNetworkTimeout(timeout)
        .setJoinTimeout(2 * timeout)
        // A client that the ring has dropped starts a new node, as a member does.
        .setClientReconnectDisabled(true);
    communication.setLocalAddress(host.getHostAddress());
    communication.setSocketWriteTimeout(timeout);
    // Ignite's instance names must be unique in the JVM, as the directory's name is.
    String instance = workDirectory.getFileName().toString();
    IgniteConfiguration configuration =
        NodeConfiguration.of(instance, workDirectory, site.frameLimit())
            .setUserAttributes(Map.of(INDEX, role.index(), NAME, role.name()))
            .setDiscoverySpi(discovery)
            .setCommunicationSpi(communication)
            .setClusterStateOnStart(ClusterState.ACTIVE)
            .setFailureDetectionTimeout(timeout)
            // A client is heard through one member, and needs time to find that it has frozen.
            .setClientFailureDetectionTimeout(3 * timeout)
            .setMetricsUpdateFrequency(timeout / 4);
    SSLContext tls = site.tls();
    if (tls != null) {
      configuration.setSslContextFactory(() -> tls);
    }
    if (role.isMember()) {
      int port = site.config().members().get(role.index()).getPort();
      discovery.setLocalPort(port).setLocalPortRange(0);
      communication.setLocalPort(port + 1);
      communication.setLocalPortRange(Addresses.FURTHER_PORTS);
      return configuration
          .setConsistentId(role.name())
          .setCacheConfiguration(Pages.configuration(site.config().backups()));
    }
    communication.setLocalPort(NO_PORT);
    communication.setForceClientToServerConnections(true);
    return configuration.setClientMode(true);
  }

  /** Returns the peer that a node with such a configuration is. */
  static Peer peer(ClusterNode node) {
    Integer index = Objects.requireNonNull(node.attribute(INDEX));
    return new Peer(node.id(), new Role(index, Objects.requireNonNull(node.attribute(NAME))));
  }
}
