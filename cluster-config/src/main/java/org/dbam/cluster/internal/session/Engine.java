package org.dbam.cluster.internal.session;

import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import org.dbam.cluster.internal.mesh.Link;
import org.dbam.cluster.internal.network.Channel.Place;
import org.dbam.reaction.internal.member.Setup;
import org.dbam.reaction.internal.remote.Gauges;
import org.dbam.reaction.internal.remote.MemberThread;
import org.dbam.reaction.internal.remote.Vault;

/** A member's engine in one deployment. It stops at its first failure, which it reports. */
final class Engine {
  private final MemberThread thread = new MemberThread(this::fail);
  private final AtomicBoolean running = new AtomicBoolean(true);
  private final Deployment deployment;
  private final BiConsumer<Engine, Throwable> onFailure;

  Engine(
      Place place,
      Map<Integer, Link> links,
      int frameLimit,
      BiConsumer<Engine, Throwable> onFailure) {
    this.onFailure = onFailure;
    deployment = new Deployment(place, links, frameLimit, thread);
  }

  void start(Setup setup, Vault vault) {
    thread.start(setup, deployment.transport(), vault);
  }

  Deployment deployment() {
    return deployment;
  }

  Gauges gauges() {
    return running.get() ? thread.gauges() : Gauges.IDLE;
  }

  /** Stops it, and waits a few seconds at most for it to let go of its part. */
  void retire() {
    stop();
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void fail(Throwable cause) {
    if (stop()) {
      onFailure.accept(this, cause);
    }
  }

  private boolean stop() {
    deployment.close();
    thread.stop();
    return running.getAndSet(false);
  }
}
