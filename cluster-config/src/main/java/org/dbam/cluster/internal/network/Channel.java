package org.dbam.cluster.internal.network;

import java.util.List;
import org.dbam.cluster.internal.codec.Protocol;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.partitioning.internal.transport.Transport;
import org.dbam.reaction.internal.remote.Inbox;

/**
 * One address's end of a network whose other addresses are in other JVMs. The first failure goes to
 * its inbox and closes it, after which it neither sends nor delivers.
 */
public final class Channel {
  /**
   * Where a channel is.
   *
   * @param network a number, not negative, that no network before it had between the same JVMs
   * @param members how many there are, which is also the client's address
   */
  public record Place(int network, int self, int members) {}

  private final Place place;
  private final int frameLimit;
  private final Wire wire;
  private final Inbox inbox;
  private final Endpoint endpoint;
  private final Transport transport;
  private volatile boolean open = true;

  /** Opens a channel that splits its batches into frames of at most {@code frameLimit} bytes. */
  public Channel(Place place, Protocol protocol, int frameLimit, Wire wire, Inbox inbox) {
    this.place = place;
    this.frameLimit = frameLimit;
    this.wire = wire;
    this.inbox = inbox;
    endpoint = new Endpoint(place.self(), place.members() + 1, protocol);
    transport = new BatchingTransport(place.self(), place.members(), this::ship);
  }

  public Transport transport() {
    return transport;
  }

  public boolean isOpen() {
    return open;
  }

  /** Delivers a frame that came from an address, unless it is of another network. */
  public void receive(int from, byte[] frame) {
    try {
      Envelope envelope = Envelope.of(frame);
      if (open && envelope.network() == place.network()) {
        if (envelope.from() != from || envelope.to() != place.self()) {
          throw new IllegalStateException("a frame from " + from + " is marked " + envelope);
        }
        inbox.deliver(from, endpoint.unpack(envelope, frame));
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    }
  }

  /** Closes the channel and tells its inbox why, unless it was closed already. */
  public void fail(Throwable cause) {
    if (close()) {
      inbox.fail(cause);
    }
  }

  /** Closes the channel, and says whether it was open. */
  public synchronized boolean close() {
    boolean was = open;
    open = false;
    return was;
  }

  private void ship(int from, int to, List<Message> batch) {
    if (!open) {
      return;
    }
    try {
      if (to == from) {
        inbox.deliver(from, batch);
      } else {
        endpoint.pack(place.network(), to, batch, frameLimit, frame -> wire.send(from, to, frame));
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    }
  }
}
