package org.dbam.cluster.internal.node;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.apache.ignite.events.EventType.EVT_NODE_FAILED;
import static org.apache.ignite.events.EventType.EVT_NODE_JOINED;
import static org.apache.ignite.events.EventType.EVT_NODE_LEFT;
import static org.apache.ignite.events.EventType.EVT_NODE_SEGMENTED;

import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import org.apache.ignite.IgniteCache;
import org.apache.ignite.Ignition;
import org.apache.ignite.configuration.IgniteConfiguration;
import org.apache.ignite.events.Event;
import org.apache.ignite.lang.IgnitePredicate;
import org.dbam.cluster.internal.greeting.Ring;
import org.jspecify.annotations.Nullable;

/** One life of a member's or a client's Ignite node, in a cluster of separate JVMs. */
public final class RemoteNode {
  /** Hears from a node on Ignite's own threads, which it must not block. */
  public interface Listener {
    /** Takes the next frame from another node. */
    void receive(UUID sender, byte[] frame);

    /** Learns that a frame was too long, and has been skipped. */
    void refuse(UUID sender, int bytes);

    /** Learns that a node has joined or left. */
    void peersChanged();

    /** Learns that the ring has dropped this node. */
    void dropped();

    /** Learns that this node cannot go on. */
    void broken(Throwable cause);
  }

  private static final int[] EVENTS = {
    EVT_NODE_JOINED, EVT_NODE_LEFT, EVT_NODE_FAILED, EVT_NODE_SEGMENTED
  };

  /** What starting or stopping may take on a busy host, beyond waiting for lost peers. */
  private static final Duration SLACK = Duration.ofSeconds(30);

  private final Peer self;
  private final Duration patience;
  private final Path workDirectory = WorkDirectory.create();
  private final GreetingDiscovery discovery;
  private final FrameCommunication communication;
  private final IgniteConfiguration configuration;
  private volatile @Nullable IgniteCache<String, byte[]> cache;

  /** Prepares a node at one of this host's addresses. Whoever does so must {@link #stop} it. */
  public RemoteNode(Site site, Role role, InetAddress host, Listener listener) {
    JvmSettings.apply();
    patience = site.timeout().multipliedBy(4).plus(SLACK);
    discovery = new GreetingDiscovery(site.identity(), role.index());
    communication =
        new FrameCommunication(
            (sender, frame) -> {
              if (frame.skipped() > 0) {
                listener.refuse(sender, frame.skipped());
              } else {
                listener.receive(sender, frame.bytes());
              }
            });
    IgnitePredicate<Event> onEvent =
        event -> {
          if (event.type() == EVT_NODE_SEGMENTED) {
            listener.dropped();
          } else {
            listener.peersChanged();
          }
          return true;
        };
    self = new Peer(UUID.randomUUID(), role);
    configuration =
        named(RemoteConfiguration.of(site, role, host, workDirectory, discovery, communication))
            .setIncludeEventTypes(EVENTS)
            .setLocalEventListeners(Map.of(onEvent, EVENTS))
            .setFailureHandler(new FailureReporter(listener::broken));
  }

  /**
   * Joins the foremost ring, or founds one if this is a member and there is none.
   *
   * @throws IllegalStateException if it cannot, or not in time
   */
  public void start() {
    bounded("joining", () -> cache = Ignition.start(configuration).cache(Pages.CACHE));
  }

  /** Leaves the ring, and frees the ports and the pages. */
  public void stop() {
    try {
      bounded("leaving", this::stopIgnite);
    } finally {
      WorkDirectory.delete(workDirectory);
    }
  }

  public Peer self() {
    return self;
  }

  /** Returns the other nodes of its ring, with the clients. */
  public List<Peer> peers() {
    return communication.getSpiContext().remoteNodes().stream()
        .map(RemoteConfiguration::peer)
        .toList();
  }

  /** Returns the members that it takes to be joined with it. */
  public Ring ring() {
    return discovery.ring();
  }

  /** Queues a frame. It waits, but not for ever, if there is no connection yet. */
  public void send(UUID node, byte[] frame) {
    communication.send(node, frame);
  }

  public long bytesSent() {
    return communication.getSentBytesCount();
  }

  public long bytesReceived() {
    return communication.getReceivedBytesCount();
  }

  /** Drops this member's copies of the pages of all runs whose names have a prefix. */
  public void discardPages(String prefix) {
    Pages.discard(cache(), prefix);
  }

  IgniteCache<String, byte[]> cache() {
    return Objects.requireNonNull(cache);
  }

  @SuppressWarnings("deprecation") // The only way to know a node's id before others hear of it.
  private IgniteConfiguration named(IgniteConfiguration anonymous) {
    return anonymous.setNodeId(self.node());
  }

  private void stopIgnite() {
    String name = configuration.getIgniteInstanceName();
    // Asked to stop a node that does not run, Ignite complains on the console.
    if (cache != null || discovery.ring().members() > 0) {
      Ignition.stop(name, true);
    }
  }

  /** Waits for a task through interrupts, since a node that is half started is of no use. */
  private void bounded(String activity, Runnable task) {
    FutureTask<Boolean> result = new FutureTask<>(task, true);
    new Daemons("dbam-node").execute(result);
    boolean interrupted = false;
    try {
      while (true) {
        try {
          result.get(patience.toMillis(), MILLISECONDS);
          return;
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    } catch (ExecutionException e) {
      throw new IllegalStateException(Causes.root(e).getMessage(), e);
    } catch (TimeoutException e) {
      result.cancel(true);
      throw new IllegalStateException(
          "%s took more than %d s".formatted(activity, patience.toSeconds()), e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
