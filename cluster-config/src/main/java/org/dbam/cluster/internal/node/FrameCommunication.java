package org.dbam.cluster.internal.node;

import java.util.UUID;
import java.util.function.BiConsumer;
import org.apache.ignite.cluster.ClusterNode;
import org.apache.ignite.lang.IgniteRunnable;
import org.apache.ignite.plugin.extensions.communication.Message;
import org.apache.ignite.spi.communication.tcp.TcpCommunicationSpi;

/**
 * Ignite's TCP communication, with frames delivered on the thread that reads the socket.
 *
 * <p>{@code IgniteMessaging.sendOrdered} uses the same connections, but marshals a topic and a body
 * for each message, and wakes a pool thread to deliver it. Order needs neither: two nodes share one
 * connection, on which Ignite sends again whatever a reconnection lost.
 */
final class FrameCommunication extends TcpCommunicationSpi {
  /** Ignite reconnects when this many frames are unacknowledged, and reserves room for them all. */
  private static final int WINDOW = 1 << 14;

  private final BiConsumer<UUID, Frame> receiver;

  /** Makes a node's communication, which hands each frame over with the id of its sender. */
  FrameCommunication(BiConsumer<UUID, Frame> receiver) {
    this.receiver = receiver;
    setConnectionsPerNode(1);
    setSelectorsCount(1);
    setUnacknowledgedMessagesBufferSize(WINDOW);
    setIdleConnectionTimeout(Long.MAX_VALUE);
    // Zero leaves the sizes to the operating system, which tunes them as it goes.
    setSocketSendBuffer(0);
    setSocketReceiveBuffer(0);
  }

  /** Waits for a connection to a node, so that no later send has to. */
  void connect(UUID node) {
    sendMessage(peer(node), Frame.empty());
  }

  void send(UUID node, byte[] frame) {
    sendMessage(peer(node), new Frame(frame));
  }

  @Override
  protected void notifyListener(UUID sender, Message message, IgniteRunnable onProcessed) {
    if (message instanceof Frame frame) {
      if (frame.bytes().length > 0 || frame.skipped() > 0) {
        receiver.accept(sender, frame);
      }
      onProcessed.run();
    } else {
      super.notifyListener(sender, message, onProcessed);
    }
  }

  private ClusterNode peer(UUID id) {
    ClusterNode peer = getSpiContext().node(id);
    if (peer == null) {
      throw new IllegalStateException("the receiver has left the cluster");
    }
    return peer;
  }
}
