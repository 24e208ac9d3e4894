package org.dbam.cluster.internal.network;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.dbam.cluster.internal.codec.Protocol;
import org.dbam.cluster.internal.node.MemberListener;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.reaction.internal.remote.Inbox;
import org.dbam.reaction.internal.remote.Network;
import org.jspecify.annotations.Nullable;

/**
 * The open networks of one cluster, each of which gets the frames that carry its number.
 *
 * <p>Numbers are not used again, so what is still in flight when a network closes reaches nobody.
 */
public final class Switchboard implements MemberListener {
  private final Map<Integer, LocalNetwork> networks = new ConcurrentHashMap<>();
  private int opened;
  private @Nullable Throwable failure;

  /** Opens a network on a wire whose frames arrive at this switchboard. */
  public synchronized Network open(
      Wire wire, List<Class<? extends Message>> protocol, List<Inbox> inboxes) {
    if (failure != null) {
      throw new IllegalStateException("cannot open a network: " + failure.getMessage(), failure);
    }
    int number = opened++;
    LocalNetwork network =
        new LocalNetwork(
            number, wire, Protocol.of(protocol), inboxes, () -> networks.remove(number));
    networks.put(number, network);
    return network;
  }

  @Override
  public void receive(byte[] frame) {
    if (frame.length < Envelope.BYTES) {
      fail(new IllegalStateException("a frame of " + frame.length + " bytes has no envelope"));
      return;
    }
    Envelope envelope = Envelope.of(frame);
    LocalNetwork network = networks.get(envelope.network());
    if (network != null) {
      network.receive(envelope, frame);
    }
  }

  /** Fails every open network, and refuses new ones. */
  @Override
  public void fail(Throwable cause) {
    synchronized (this) {
      if (failure != null) {
        return;
      }
      failure = cause;
    }
    networks.values().forEach(network -> network.fail(cause));
  }
}
