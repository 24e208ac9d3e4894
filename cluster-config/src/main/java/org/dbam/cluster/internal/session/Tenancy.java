package org.dbam.cluster.internal.session;

import java.time.Duration;
import org.dbam.cluster.internal.mesh.Link;
import org.dbam.cluster.internal.node.Role;
import org.dbam.cluster.internal.session.Control.Answer;
import org.dbam.cluster.internal.session.Control.Busy;
import org.dbam.cluster.internal.session.Control.Done;
import org.dbam.cluster.internal.session.Control.Failure;
import org.jspecify.annotations.Nullable;

/**
 * Which client holds a member. A run needs a majority, so two clients cannot both have one. A hold
 * lapses when its client has been silent for the failure timeout. Any thread may use it.
 */
final class Tenancy {
  /** Many beats, and less than a new client takes to start. */
  private static final Duration FADING = Duration.ofSeconds(1);

  /** A run's hold, with what has ended that run for good, if anything has. */
  private record Hold(Link link, int run, @Nullable Failure doom) {
    boolean isOf(Role client) {
      return link.peer().role().equals(client);
    }
  }

  private final Duration timeout;
  private @Nullable Hold hold;

  Tenancy(Duration timeout) {
    this.timeout = timeout;
  }

  /** Gives the member to a client, unless another has it. A client has one run at a time. */
  synchronized Answer claim(Link client, int run) {
    if (hold != null && hold.isOf(client.peer().role())) {
      if (hold.run() == run && hold.doom() != null) {
        return hold.doom();
      }
    } else if (hold != null && isHeld()) {
      Duration silence = hold.link().silence();
      return new Busy(
          silence.compareTo(FADING) > 0 || silence.multipliedBy(2).compareTo(timeout) > 0);
    }
    hold = new Hold(client, run, null);
    return new Done();
  }

  /** Frees the member if a run holds it, and says whether it did. */
  synchronized boolean release(Link client, int run) {
    boolean held = isHeldBy(client, run);
    if (held) {
      hold = null;
    }
    return held;
  }

  synchronized boolean isHeldBy(Link client, int run) {
    return hold != null && hold.isOf(client.peer().role()) && hold.run() == run;
  }

  synchronized boolean isHeld() {
    return hold != null && hold.link().silence().compareTo(timeout) <= 0;
  }

  /** Has the holder's next claim refused, in case it takes a failure for a loss and tries again. */
  synchronized void doom(Failure failure) {
    if (hold != null) {
      hold = new Hold(hold.link(), hold.run(), failure);
    }
  }
}
