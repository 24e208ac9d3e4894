package org.dbam.cluster.internal.network;

import java.util.List;
import org.dbam.cluster.internal.node.LocalMembers;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.reaction.internal.remote.Fabric;
import org.dbam.reaction.internal.remote.Inbox;
import org.dbam.reaction.internal.remote.Network;

/** Ignite nodes in this JVM, and the switchboard at which their frames arrive. */
public record LocalFabric(LocalMembers nodes, Switchboard switchboard) implements Fabric {
  @Override
  public int members() {
    return nodes.count();
  }

  /**
   * {@inheritDoc}
   *
   * @throws IllegalArgumentException if a component of a message cannot travel, or there is not one
   *     inbox for each address
   * @throws IllegalStateException if the cluster is closed or has lost a member
   */
  @Override
  public Network open(List<Class<? extends Message>> protocol, List<Inbox> inboxes) {
    if (inboxes.size() != members() + 1) {
      throw new IllegalArgumentException(
          "%d members and the client need %d inboxes, not %d"
              .formatted(members(), members() + 1, inboxes.size()));
    }
    return switchboard.open(nodes::send, protocol, inboxes);
  }
}
