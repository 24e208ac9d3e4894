package org.dbam.cluster.internal.session;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.dbam.cluster.internal.mesh.Presence;
import org.dbam.cluster.internal.node.Pages;
import org.dbam.cluster.internal.node.Role;
import org.dbam.cluster.internal.node.Site;
import org.dbam.reaction.internal.remote.Vault;

/** Where the pages of each run are, and how long they are kept, as clients and members agree. */
record Vaults(Site site, Presence presence) {
  /** What a node may take to start again on a busy host. */
  private static final Duration RESTART = Duration.ofSeconds(10);

  /** Returns how the names of all of a client's pages begin. */
  static String prefix(Role client) {
    return client.name() + "/";
  }

  /** Returns how the names of one run's pages begin. */
  static String prefix(Role client, int run) {
    return prefix(client) + run + "/";
  }

  /** Returns how long pages outlive their client's place in the ring, which it may regain. */
  Duration grace() {
    return site.timeout().multipliedBy(2).plus(RESTART);
  }

  /** Opens a run's vault, whose operations wait for the ring to drop a frozen member. */
  Vault open(Role client, int run, BooleanSupplier wanted) {
    Duration patience = site.timeout().multipliedBy(3).plus(RESTART);
    return new Pages(() -> presence.require().node(), prefix(client, run), patience, wanted);
  }
}
