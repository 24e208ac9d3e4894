package org.dbam.cluster.internal.mesh;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicLong;
import org.dbam.cluster.internal.greeting.Ring;
import org.dbam.cluster.internal.greeting.Survey;
import org.dbam.cluster.internal.node.Causes;
import org.dbam.cluster.internal.node.Daemons;
import org.dbam.cluster.internal.node.Role;
import org.dbam.cluster.internal.node.Site;
import org.dbam.reaction.MachineException;
import org.dbam.reaction.internal.remote.MemberLostException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps a member or a client in its cluster. Ignite neither takes back a node that it has dropped
 * nor merges two rings, so such a node is stopped and another is started.
 *
 * <p>Only a minority ever gives way, and only to a ring that outranks it. So a majority keeps its
 * pages, and of several minorities exactly one stays for the others to join.
 */
public final class Presence implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Presence.class);

  /** The time between beats, unless the failure timeout asks for less. */
  private static final long BEAT_MILLIS = 100;

  private static final long WATCH_MILLIS = 250;

  private final Site site;
  private final Role role;
  private final Admission admission;
  private final CountDownLatch closing = new CountDownLatch(1);
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final AtomicLong sentBefore = new AtomicLong();
  private final AtomicLong receivedBefore = new AtomicLong();
  private volatile @Nullable Mesh mesh;
  private String lastComplaint = "";

  /** Prepares to join. */
  public Presence(Site site, Role role) {
    this.site = site;
    this.role = role;
    admission = new Admission(site, role);
  }

  /**
   * Joins, and stays joined until closed.
   *
   * @throws MachineException if it cannot join, saying why
   */
  public void start(Mesh.Listener listener) {
    joinFirst(listener);
    new Daemons("dbam-beat").execute(() -> pulse(listener));
    new Daemons("dbam-presence").execute(() -> watch(listener));
  }

  /** Returns the current mesh, unless this JVM is between two. */
  public Optional<Mesh> mesh() {
    return Optional.ofNullable(mesh).filter(Mesh::isUp);
  }

  /** Returns the current mesh, or throws {@link MemberLostException}. */
  public Mesh require() {
    return mesh()
        .orElseThrow(() -> new MemberLostException(role + " is cut off from the cluster", null));
  }

  /** Returns the links of the current mesh, or none. */
  public List<Link> links() {
    return mesh().map(Mesh::links).orElse(List.of());
  }

  /** Returns the bytes that all its nodes have sent. */
  public long bytesSent() {
    return sentBefore.get() + mesh().map(up -> up.node().bytesSent()).orElse(0L);
  }

  /** Returns the bytes that all its nodes have received. */
  public long bytesReceived() {
    return receivedBefore.get() + mesh().map(up -> up.node().bytesReceived()).orElse(0L);
  }

  /**
   * Waits until it has left for good.
   *
   * @throws MachineException if that was not because it was closed
   */
  public void awaitEnd() throws InterruptedException {
    try {
      ended.get();
    } catch (ExecutionException e) {
      throw new MachineException(String.valueOf(Causes.root(e).getMessage()), e);
    }
  }

  @Override
  public void close() {
    closing.countDown();
    ended.exceptionally(reportedElsewhere -> true).join();
  }

  /** Tries for as long as the ring may take to drop an earlier life of this member. */
  private void joinFirst(Mesh.Listener listener) {
    Deadline deadline = Deadline.after(site.timeout().multipliedBy(2));
    while (true) {
      try {
        join(listener);
        return;
      } catch (IllegalStateException e) {
        if (deadline.hasPassed() || !pause(WATCH_MILLIS)) {
          throw admission.failure(String.valueOf(e.getMessage()));
        }
      }
    }
  }

  private void join(Mesh.Listener listener) {
    Mesh next = new Mesh(site, role, admission.check(), listener);
    mesh = next;
    try {
      next.start();
    } catch (IllegalStateException e) {
      mesh = null;
      next.stop();
      throw e;
    }
  }

  private void leave() {
    Mesh last = mesh;
    if (last != null) {
      mesh = null;
      sentBefore.addAndGet(last.node().bytesSent());
      receivedBefore.addAndGet(last.node().bytesReceived());
      last.stop();
    }
  }

  private void pulse(Mesh.Listener listener) {
    while (pause(Math.min(BEAT_MILLIS, site.timeout().toMillis() / 4))) {
      try {
        mesh().ifPresent(Mesh::beat);
        listener.review();
      } catch (OutOfMemoryError ignored) {
        // The engine that filled the heap fails too, and its member must outlive it.
      }
    }
  }

  private void watch(Mesh.Listener listener) {
    try {
      try {
        while (pause(WATCH_MILLIS)) {
          Optional<Survey> survey = mend(listener);
          if (role.isMember()) {
            survey.ifPresent(admission::checkWelcome);
          }
        }
      } finally {
        closing.countDown();
        leave();
      }
      ended.complete(true);
    } catch (RuntimeException | Error e) {
      ended.completeExceptionally(e);
    }
  }

  /** Joins again if that is called for, and returns what it saw if it had to look around. */
  private Optional<Survey> mend(Mesh.Listener listener) {
    try {
      if (mesh().isEmpty()) {
        LOG.warn("{} is out of cluster '{}', and joins again", role, site.identity().name());
        leave();
        join(listener);
      } else if (ring().members() < site.identity().majority()) {
        Survey survey = site.glance();
        Ring own = ring();
        if (own.members() < site.identity().majority() && own.yieldsTo(survey.foremost())) {
          leave();
        }
        return Optional.of(survey);
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      complain(e);
    }
    return Optional.empty();
  }

  private Ring ring() {
    return mesh().map(up -> up.node().ring()).orElse(Ring.NONE);
  }

  private void complain(Throwable failure) {
    String complaint = String.valueOf(failure.getMessage());
    if (!complaint.equals(lastComplaint)) {
      lastComplaint = complaint;
      LOG.warn("{} keeps trying: {}", role, complaint);
    }
  }

  /** Waits, and says whether to go on. */
  private boolean pause(long millis) {
    try {
      return !closing.await(millis, MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
