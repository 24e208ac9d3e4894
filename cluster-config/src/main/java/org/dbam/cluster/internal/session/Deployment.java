package org.dbam.cluster.internal.session;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.dbam.cluster.internal.codec.Protocol;
import org.dbam.cluster.internal.mesh.Link;
import org.dbam.cluster.internal.network.Channel;
import org.dbam.cluster.internal.network.Channel.Place;
import org.dbam.partitioning.internal.transport.Transport;
import org.dbam.reaction.internal.member.Member;
import org.dbam.reaction.internal.remote.Inbox;

/** One JVM's share in a deployment: a channel, which fails as soon as any of its links is lost. */
final class Deployment {
  static final Protocol PROTOCOL = Protocol.of(Member.PROTOCOL);

  private final int number;
  private final Map<Integer, Link> links;
  private final Map<Link, Integer> addresses = new HashMap<>();
  private final Channel channel;

  /** Opens a channel over the links to all other addresses. */
  Deployment(Place place, Map<Integer, Link> links, int frameLimit, Inbox inbox) {
    number = place.network();
    this.links = Map.copyOf(links);
    links.forEach((address, link) -> addresses.put(link, address));
    channel = new Channel(place, PROTOCOL, frameLimit, (from, to, frame) -> send(to, frame), inbox);
  }

  int number() {
    return number;
  }

  Transport transport() {
    return channel.transport();
  }

  boolean uses(Link link) {
    return addresses.containsKey(link);
  }

  boolean isOpen() {
    return channel.isOpen();
  }

  void receive(Link link, byte[] frame) {
    Integer from = addresses.get(link);
    if (from != null) {
      channel.receive(from, frame);
    }
  }

  void review() {
    links.values().stream()
        .filter(Link::isLost)
        .findFirst()
        .ifPresent(lost -> channel.fail(lost.loss()));
  }

  void fail(Throwable cause) {
    channel.fail(cause);
  }

  void close() {
    channel.close();
  }

  private void send(int to, byte[] frame) {
    Objects.requireNonNull(links.get(to)).send(frame, this::isOpen);
  }
}
