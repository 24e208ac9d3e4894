package org.dbam.cluster.internal.node;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.net.Socket;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.ignite.cluster.ClusterNode;
import org.apache.ignite.internal.util.IgniteUtils;
import org.apache.ignite.spi.IgniteSpiOperationTimeoutException;
import org.apache.ignite.spi.IgniteSpiOperationTimeoutHelper;
import org.dbam.cluster.internal.greeting.Greeting;
import org.dbam.cluster.internal.greeting.Identity;
import org.dbam.cluster.internal.greeting.Ring;

/**
 * Discovery in which every connection starts with a {@link Greeting}, and a stranger's ends there.
 */
final class GreetingDiscovery extends DiscreetDiscovery {
  private final Identity identity;
  private final int index;

  GreetingDiscovery(Identity identity, int index) {
    this.identity = identity;
    this.index = index;
    incomeConnLsnrs.add(this::greet);
  }

  /** Returns the members that this node takes to be joined with it. */
  Ring ring() {
    ClusterNode self = locNode;
    if (self == null || self.order() == 0) {
      return Ring.NONE;
    }
    List<ClusterNode> members =
        Stream.concat(Stream.of(self), getRemoteNodes().stream())
            .filter(node -> !node.isClient())
            .sorted(Comparator.comparingLong(ClusterNode::order))
            .toList();
    return members.isEmpty() ? Ring.NONE : new Ring(members.get(0).id().toString(), members.size());
  }

  @Override
  protected Socket openSocket(
      Socket socket, InetSocketAddress address, IgniteSpiOperationTimeoutHelper timeouts)
      throws IOException, IgniteSpiOperationTimeoutException {
    try {
      socket.connect(
          address.isUnresolved()
              ? new InetSocketAddress(address.getHostString(), address.getPort())
              : address,
          (int) timeouts.nextTimeoutChunk(getSocketTimeout()));
      socket.setSoTimeout((int) timeouts.nextTimeoutChunk(getSocketTimeout()));
      Optional<String> objection = identity.objectionTo(Greeting.ask(socket).identity());
      if (objection.isPresent()) {
        throw new ProtocolException(address + " " + objection.get());
      }
      socket.setSoTimeout(0);
      socket.getOutputStream().write(IgniteUtils.IGNITE_HEADER);
      return socket;
    } catch (IOException | IgniteSpiOperationTimeoutException e) {
      IgniteUtils.closeQuiet(socket);
      throw e;
    }
  }

  private void greet(Socket socket) {
    try {
      new Greeting(identity, index, ring()).answer(socket);
    } catch (IOException e) {
      log.warning("turned away %s: %s".formatted(socket.getRemoteSocketAddress(), e.getMessage()));
      IgniteUtils.closeQuiet(socket);
    }
  }
}
