package org.dbam.cluster.internal.mesh;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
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
  /** The first int of a beat. That of any other frame is not the link's business. */
  static final int BEAT = -1;

  /** A sender waits while this many bytes are unread. */
  static final int WINDOW = 4 << 20;

  /** What a frame counts as at least, so that the window bounds their number too. */
  private static final int LEAST_COST = 1 << 10;

  private static final int BEAT_BYTES = Integer.BYTES + Long.BYTES;
  private static final long POLL_MILLIS = 50;

  private final Peer peer;
  private final Duration timeout;
  private final Consumer<byte[]> socket;
  private final ExecutorService courier;
  private final AtomicBoolean beatQueued = new AtomicBoolean();
  private final Object window = new Object();
  private volatile long lastHeard = System.nanoTime();
  private volatile boolean heard;
  private volatile boolean closed;
  private long sent;
  private long readByPeer;
  private long read;
  private long reported;

  /** Makes a link on a socket that may block, and throws if the peer cannot be reached. */
  Link(Peer peer, Duration timeout, Consumer<byte[]> socket) {
    this.peer = peer;
    this.timeout = timeout;
    this.socket = socket;
    // A thread for each link, so that a peer which does not answer delays no other's beats.
    courier =
        new ThreadPoolExecutor(
            1,
            1,
            0,
            SECONDS,
            new LinkedBlockingQueue<>(),
            new Daemons("dbam-link"),
            new ThreadPoolExecutor.DiscardPolicy());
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
    write(frame, cost(frame.length));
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
            write(frame, cost(frame.length));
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

  /** Notes a frame from the peer, and says whether it was only a beat. */
  boolean absorb(byte[] frame) {
    ByteBuffer bytes = ByteBuffer.wrap(frame);
    if (frame.length != BEAT_BYTES || bytes.getInt() != BEAT) {
      count(frame.length);
      return false;
    }
    hear();
    synchronized (window) {
      readByPeer = bytes.getLong();
      window.notifyAll();
    }
    return true;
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
