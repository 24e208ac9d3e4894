package org.dbam.cluster.internal.network;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.dbam.cluster.internal.codec.Protocol;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.partitioning.internal.transport.Transport;
import org.dbam.reaction.internal.remote.Inbox;
import org.dbam.reaction.internal.remote.Network;

/**
 * One machine's network, all of whose addresses are in this JVM. The client's address rides on
 * member 0.
 *
 * <p>A batch is encoded on the thread that flushes it, and decoded on the thread that reads it from
 * the socket. Between two addresses on one member it is handed over as it is. The first failure
 * goes to every inbox, and closes the network.
 */
final class LocalNetwork implements Network {
  private final int number;
  private final Wire wire;
  private final List<Inbox> inboxes;
  private final List<Endpoint> endpoints;
  private final List<BatchingTransport> transports;
  private final Runnable onClose;
  private final AtomicBoolean open = new AtomicBoolean(true);

  LocalNetwork(int number, Wire wire, Protocol protocol, List<Inbox> inboxes, Runnable onClose) {
    this.number = number;
    this.wire = wire;
    this.inboxes = List.copyOf(inboxes);
    this.onClose = onClose;
    int addresses = inboxes.size();
    endpoints =
        IntStream.range(0, addresses)
            .mapToObj(self -> new Endpoint(self, addresses, protocol))
            .toList();
    transports =
        IntStream.range(0, addresses)
            .mapToObj(self -> new BatchingTransport(self, addresses - 1, this::ship))
            .toList();
  }

  @Override
  public Transport transport(int address) {
    return transports.get(address);
  }

  @Override
  public void close() {
    open.set(false);
    onClose.run();
  }

  void receive(Envelope envelope, byte[] frame) {
    try {
      deliver(envelope.from(), envelope.to(), endpoints.get(envelope.to()).unpack(envelope, frame));
    } catch (RuntimeException | Error e) {
      fail(failure("receive", envelope.from(), envelope.to(), e));
    }
  }

  void fail(Throwable cause) {
    if (open.compareAndSet(true, false)) {
      onClose.run();
      inboxes.forEach(inbox -> inbox.fail(cause));
    }
  }

  private void ship(int from, int to, List<Message> batch) {
    try {
      if (memberOf(from) == memberOf(to)) {
        deliver(from, to, batch);
      } else if (open.get()) {
        Consumer<byte[]> sender = frame -> wire.send(memberOf(from), memberOf(to), frame);
        endpoints.get(from).pack(number, to, batch, Integer.MAX_VALUE, sender);
      }
    } catch (RuntimeException | Error e) {
      fail(failure("send", from, to, e));
    }
  }

  private void deliver(int from, int to, List<Message> batch) {
    if (open.get()) {
      inboxes.get(to).deliver(from, batch);
    }
  }

  private int memberOf(int address) {
    return isClient(address) ? 0 : address;
  }

  private boolean isClient(int address) {
    return address == inboxes.size() - 1;
  }

  private String name(int address) {
    return isClient(address) ? "the client" : "member " + address;
  }

  private IllegalStateException failure(String verb, int from, int to, Throwable cause) {
    return new IllegalStateException(
        "could not %s messages from %s to %s: %s".formatted(verb, name(from), name(to), cause),
        cause);
  }
}
