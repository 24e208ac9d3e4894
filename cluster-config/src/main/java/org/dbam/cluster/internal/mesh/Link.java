package org.dbam.cluster.internal.mesh;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.dbam.cluster.internal.mesh.Pieces.Lane;
import org.dbam.cluster.internal.node.Daemons;
import org.dbam.cluster.internal.node.Peer;
import org.dbam.reaction.internal.remote.MemberLostException;

/**
 * The connection to one peer, on which both sides send beats.
 *
 * <p>Ignite's ring shows only that each member reaches the next, and is slow to miss a client, so
 * it is beats that show that a peer is alive. They also say how much has been read, which bounds
 * what is queued: Ignite's own bound counts messages, and its wait cannot be ended.
 */
public final class Link {
  /** Hears what arrives on links, on threads that it must not block. */
  public interface Receiver {
    /** Takes the next frame from a peer. */
    void receive(Link link, byte[] frame);

    /** Learns that a peer's frame was longer than the limit, and has been skipped. */
    void refuse(Link link, int bytes);
  }

  /** The first int of a beat. */
  private static final int BEAT = -1;

  /** A sender waits while this many bytes are unread. */
  static final int WINDOW = 4 << 20;

  /** What a frame counts as at least, so that the window bounds their number too. */
  private static final int LEAST_COST = 1 << 10;

  private static final int BEAT_BYTES = Integer.BYTES + Long.BYTES;
  private static final long POLL_MILLIS = 50;

  private final Peer peer;
  private final Duration timeout;
  private final Consumer<byte[]> socket;
  private final Pieces pieces;
  private final ExecutorService courier;
  private final AtomicBoolean beatQueued = new AtomicBoolean();
  private final Object sending = new Object();
  private final Object window = new Object();
  private volatile long lastHeard = System.nanoTime();
  private volatile boolean heard;
  private volatile boolean closed;
  private long sent;
  private long readByPeer;
  private long read;
  private long reported;

  /** Makes a link on a socket that may block, and throws if the peer cannot be reached. */
  Link(Peer peer, Duration timeout, int frameLimit, Consumer<byte[]> socket) {
    this.peer = peer;
    this.timeout = timeout;
    this.socket = socket;
    pieces = new Pieces(frameLimit);
    // A thread for each link, so that a peer which does not answer delays no other's beats.
    courier = new Daemons("dbam-link").inOrder();
  }

  public Peer peer() {
    return peer;
  }

  /** Returns how long nothing has arrived, which goes on growing once the link is closed. */
  public Duration silence() {
    return Duration.ofNanos(System.nanoTime() - lastHeard);
  }

  /** Says whether the peer has left the ring, or been silent too long. Only the first is final. */
  public boolean isLost() {
    return closed || silence().compareTo(timeout) > 0;
  }

  /** Says whether the peer has been heard, and lately. */
  public boolean isAlive() {
    return heard && !isLost();
  }

  /**
   * Queues a frame once the peer has read enough of those before it.
   *
   * @param wanted says whether it is still worth waiting
   * @throws MemberLostException if the frame was not sent
   */
  public void send(byte[] frame, BooleanSupplier wanted) {
    synchronized (sending) {
      Pieces.cut(
          frame,
          Lane.SENT,
          piece -> {
            awaitRoom(wanted);
            write(piece, cost(piece.length));
          });
    }
  }

  /** Returns an exception that says how the peer was lost. */
  public MemberLostException loss() {
    return new MemberLostException(
        peer.role() + (closed ? " has left the cluster" : " does not answer"), null);
  }

  /** Queues a frame without ever waiting, and reports on another thread if it was not sent. */
  public void post(byte[] frame, Consumer<MemberLostException> onLoss) {
    courier.execute(
        () -> {
          try {
            Pieces.cut(frame, Lane.POSTED, piece -> write(piece, cost(piece.length)));
          } catch (MemberLostException e) {
            onLoss.accept(e);
          }
        });
  }

  /** Tells the peer that this side is alive, and how much it has read. It never waits. */
  void beat() {
    if (beatQueued.compareAndSet(false, true)) {
      courier.execute(this::writeBeat);
    }
  }

  boolean hasBeenHeard() {
    return heard;
  }

  /** Takes what came from the socket, and passes on all but beats. One thread reads the socket. */
  void accept(byte[] arrived, Receiver receiver) {
    ByteBuffer bytes = ByteBuffer.wrap(arrived);
    if (arrived.length == BEAT_BYTES && bytes.getInt() == BEAT) {
      hear();
      synchronized (window) {
        readByPeer = bytes.getLong();
        window.notifyAll();
      }
    } else {
      count(arrived.length);
      pieces.join(
          arrived, frame -> receiver.receive(this, frame), length -> receiver.refuse(this, length));
    }
  }

  /** Notes that so many bytes have come from the peer as one frame. */
  void count(int bytes) {
    hear();
    synchronized (window) {
      read += cost(bytes);
      if (read - reported >= WINDOW / 4) {
        beat();
      }
    }
  }

  void close() {
    closed = true;
    courier.shutdown();
  }

  private void awaitRoom(BooleanSupplier wanted) {
    synchronized (window) {
      while (sent - readByPeer >= WINDOW) {
        if (isLost() || !wanted.getAsBoolean()) {
          throw loss();
        }
        try {
          window.wait(POLL_MILLIS);
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
          throw new IllegalStateException("interrupted while sending to " + peer.role(), e);
        }
      }
    }
  }

  private void hear() {
    lastHeard = System.nanoTime();
    heard = true;
  }

  private void writeBeat() {
    beatQueued.set(false);
    ByteBuffer beat = ByteBuffer.allocate(BEAT_BYTES).putInt(BEAT);
    synchronized (window) {
      reported = read;
      beat.putLong(read);
    }
    try {
      write(beat.array(), 0);
    } catch (MemberLostException ignored) {
      // The peer misses the beat, which is how it learns.
    }
  }

  private void write(byte[] frame, int cost) {
    if (closed) {
      throw loss();
    }
    try {
      socket.accept(frame);
    } catch (RuntimeException e) {
      throw new MemberLostException(peer.role() + " cannot be reached", e);
    }
    synchronized (window) {
      sent += cost;
    }
  }

  private static int cost(int bytes) {
    return Math.max(bytes, LEAST_COST);
  }
}
