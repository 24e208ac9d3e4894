package org.dbam.cluster.internal.mesh;

import java.net.InetAddress;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.dbam.cluster.internal.node.Peer;
import org.dbam.cluster.internal.node.RemoteNode;
import org.dbam.cluster.internal.node.Role;
import org.dbam.cluster.internal.node.Site;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One life of a node, with a link to each of its peers. {@link Presence} starts the next. */
public final class Mesh {
  /** Hears from a mesh on threads that it must not block. */
  public interface Listener extends Link.Receiver {
    /** Looks at the links, a few times a second and whenever one closes. */
    void review();

    /** Learns that the node has failed, and not just been cut off. */
    void broken(Throwable cause);
  }

  private static final Logger LOG = LoggerFactory.getLogger(Mesh.class);

  private final Site site;
  private final Listener listener;
  private final RemoteNode node;
  private final Map<UUID, Link> links = new ConcurrentHashMap<>();
  private volatile boolean started;
  private volatile boolean over;

  Mesh(Site site, Role role, InetAddress host, Listener listener) {
    this.site = site;
    this.listener = listener;
    node = new RemoteNode(site, role, host, new Events());
  }

  public RemoteNode node() {
    return node;
  }

  /** Returns the links to the other nodes of the ring, the clients' first and then in order. */
  List<Link> links() {
    return links.values().stream()
        .sorted(Comparator.comparingInt(link -> link.peer().role().index()))
        .toList();
  }

  /** Returns the link to a node, if that is in the ring. */
  public Optional<Link> link(UUID peer) {
    if (!links.containsKey(peer)) {
      // A peer may be named, or heard, a moment before the event that announces it.
      relink();
    }
    return Optional.ofNullable(links.get(peer));
  }

  /** Says whether this node has started, and not yet been dropped or stopped. */
  boolean isUp() {
    return started && !over;
  }

  void start() {
    node.start();
    started = true;
    relink();
    beat();
  }

  /**
   * Beats on every link. Clients go first, since they cannot be called, and never to each other.
   */
  void beat() {
    if (isUp()) {
      for (Link link : links.values()) {
        if (link.peer().role().isMember() || link.hasBeenHeard()) {
          link.beat();
        }
      }
    }
  }

  void stop() {
    end();
    node.stop();
  }

  private void end() {
    over = true;
    relink();
    listener.review();
  }

  private synchronized void relink() {
    List<Peer> peers = over ? List.of() : node.peers();
    for (Link link : List.copyOf(links.values())) {
      if (!peers.contains(link.peer())) {
        links.remove(link.peer().node());
        link.close();
        log(link.peer(), "has left");
      }
    }
    int limit = site.frameLimit();
    for (Peer peer : peers) {
      UUID id = peer.node();
      if (!links.containsKey(id)) {
        links.put(id, new Link(peer, site.timeout(), limit, frame -> node.send(id, frame)));
        log(peer, "has joined");
      }
    }
  }

  /** Clients come and go with every command, and a node that stops loses everyone. */
  private void log(Peer peer, String event) {
    if (peer.role().isMember() && !over) {
      LOG.info("{} {}", peer.role(), event);
    }
  }

  private final class Events implements RemoteNode.Listener {
    @Override
    public void receive(UUID sender, byte[] frame) {
      link(sender).ifPresent(link -> receive(link, frame));
    }

    private void receive(Link link, byte[] frame) {
      boolean first = !link.hasBeenHeard();
      try {
        link.accept(frame, listener);
      } catch (RuntimeException | OutOfMemoryError e) {
        // A frame is lost, and only a new node can be sure of where the next one starts.
        broken(e);
      }
      if (first && isUp()) {
        link.beat();
      }
    }

    @Override
    public void refuse(UUID sender, int bytes) {
      link(sender)
          .ifPresent(
              link -> {
                link.count(bytes);
                listener.refuse(link, bytes);
              });
    }

    @Override
    public void peersChanged() {
      relink();
      listener.review();
    }

    @Override
    public void dropped() {
      end();
    }

    @Override
    public void broken(Throwable cause) {
      if (!over) {
        listener.broken(cause);
      }
      end();
    }
  }
}
