package org.dbam.cluster.internal.session;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import org.dbam.cluster.internal.mesh.Deadline;
import org.dbam.cluster.internal.mesh.Link;
import org.dbam.cluster.internal.node.Daemons;
import org.dbam.cluster.internal.node.Role;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Drops one member's copies of pages that nobody will read.
 *
 * <p>That a client is silent is no reason, since the others may still hear it and rely on these
 * copies. It must have said that its run is over, or been out of the ring for long.
 */
final class Janitor implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Janitor.class);

  private final Vaults vaults;
  private final Map<Role, Deadline> clients = new HashMap<>();
  private final ExecutorService thread = new Daemons("dbam-janitor").inOrder();

  Janitor(Vaults vaults) {
    this.vaults = vaults;
  }

  /** Drops the pages of a run that is over, without waiting. */
  void release(Role client, int run) {
    discard(Vaults.prefix(client, run));
  }

  /** Notes which clients are in the ring, and drops the pages of those that are long gone. */
  synchronized void review() {
    for (Link link : vaults.presence().links()) {
      if (!link.peer().role().isMember()) {
        clients.put(link.peer().role(), Deadline.after(vaults.grace()));
      }
    }
    Map.copyOf(clients)
        .forEach(
            (client, deadline) -> {
              if (deadline.hasPassed()) {
                clients.remove(client);
                discard(Vaults.prefix(client));
              }
            });
  }

  @Override
  public void close() {
    thread.shutdown();
  }

  private void discard(String prefix) {
    thread.execute(() -> sweep(prefix));
  }

  private void sweep(String prefix) {
    try {
      vaults.presence().mesh().ifPresent(mesh -> mesh.node().discardPages(prefix));
    } catch (RuntimeException e) {
      LOG.debug("the node stopped, and took its pages with it", e);
    }
  }
}
