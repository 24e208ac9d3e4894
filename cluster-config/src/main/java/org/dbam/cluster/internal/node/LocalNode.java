package org.dbam.cluster.internal.node;

import static org.apache.ignite.events.EventType.EVT_NODE_FAILED;
import static org.apache.ignite.events.EventType.EVT_NODE_LEFT;
import static org.apache.ignite.events.EventType.EVT_NODE_SEGMENTED;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.ignite.Ignite;
import org.apache.ignite.IgniteState;
import org.apache.ignite.Ignition;
import org.apache.ignite.cluster.ClusterNode;
import org.apache.ignite.configuration.IgniteConfiguration;
import org.apache.ignite.events.DiscoveryEvent;
import org.apache.ignite.lang.IgnitePredicate;
import org.apache.ignite.spi.discovery.tcp.TcpDiscoverySpi;

/** The Ignite node of one of the {@link LocalMembers}, which reports the loss of any of them. */
final class LocalNode {
  private static final int[] LOSSES = {EVT_NODE_LEFT, EVT_NODE_FAILED, EVT_NODE_SEGMENTED};

  private final Ignite ignite;
  private final ClusterNode node;
  private final FrameCommunication communication;

  private LocalNode(Ignite ignite, FrameCommunication communication) {
    this.ignite = ignite;
    this.node = ignite.cluster().localNode();
    this.communication = communication;
  }

  /** Starts a member, which joins through the seeds or, without any, founds a cluster. */
  static LocalNode start(
      int index, Path workDirectory, List<InetSocketAddress> seeds, MemberListener listener) {
    FrameCommunication communication =
        new FrameCommunication((sender, frame) -> listener.receive(frame.bytes()));
    // Ignite's instance names must be unique in the JVM, as the directory's name is.
    String instance = workDirectory.getFileName() + "-" + index;
    String name = "member " + index;
    IgnitePredicate<DiscoveryEvent> onLoss =
        event -> {
          listener.fail(new IllegalStateException(event.eventNode().consistentId() + " was lost"));
          return true;
        };
    IgniteConfiguration configuration =
        LocalConfiguration.of(instance, workDirectory, seeds, communication)
            .setConsistentId(name)
            .setIncludeEventTypes(LOSSES)
            .setLocalEventListeners(Map.of(onLoss, LOSSES))
            .setFailureHandler(
                new FailureReporter(
                    cause ->
                        listener.fail(
                            new IllegalStateException(name + " failed: " + cause, cause))));
    return new LocalNode(Ignition.start(configuration), communication);
  }

  InetSocketAddress discoveryAddress() {
    TcpDiscoverySpi discovery = (TcpDiscoverySpi) ignite.configuration().getDiscoverySpi();
    return new InetSocketAddress(LocalConfiguration.LOOPBACK, discovery.getLocalPort());
  }

  /** Waits for a connection to a member that joined earlier, which serves both directions. */
  void connect(LocalNode other) {
    communication.connect(other.node.id());
  }

  /** Returns this member's rank in the order of joining. */
  long seniority() {
    return node.order();
  }

  void send(LocalNode to, byte[] frame) {
    communication.send(to.node.id(), frame);
  }

  long bytesSent() {
    return communication.getSentBytesCount();
  }

  void stop() {
    // Asked to stop a node twice, Ignite complains on the console.
    if (Ignition.state(ignite.name()) == IgniteState.STARTED) {
      Ignition.stop(ignite.name(), true);
    }
  }
}
