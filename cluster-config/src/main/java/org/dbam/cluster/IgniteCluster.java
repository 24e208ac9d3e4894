package org.dbam.cluster;

import java.util.List;
import org.dbam.cluster.internal.network.Switchboard;
import org.dbam.cluster.internal.node.LocalMembers;
import org.dbam.partitioning.Message;
import org.dbam.reaction.Cluster;

/**
 * Members that are Apache Ignite server nodes in this JVM, and talk over TCP on the loopback
 * interface. Any number of machines may use one cluster, in turn or at once.
 *
 * <p>Each member listens on two ports that the operating system picks, and contacts only the other
 * members. The cluster logs through SLF4J, keeps its files in a temporary directory, and installs
 * no shutdown hook: it still works while the JVM shuts down, and only {@link #close} removes the
 * directory.
 *
 * <p>Starting takes a few seconds, mostly to load Ignite. It sets some {@code IGNITE_*} system
 * properties, and needs {@code java.lang}, {@code java.lang.invoke}, {@code java.nio} and {@code
 * java.util} opened to the class path with {@code --add-opens}.
 */
public final class IgniteCluster implements Cluster, AutoCloseable {
  private final LocalMembers members;
  private final Switchboard switchboard;

  private IgniteCluster(LocalMembers members, Switchboard switchboard) {
    this.members = members;
    this.switchboard = switchboard;
  }

  /**
   * Starts a cluster, and returns once every member has joined.
   *
   * @throws IllegalArgumentException if {@code members} is less than 1
   * @throws IllegalStateException if a member cannot start, in which case none is left running
   */
  public static IgniteCluster start(int members) {
    if (members < 1) {
      throw new IllegalArgumentException("a cluster needs at least 1 member, not " + members);
    }
    Switchboard switchboard = new Switchboard();
    return new IgniteCluster(LocalMembers.start(members, switchboard), switchboard);
  }

  @Override
  public int members() {
    return members.count();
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
    return switchboard.open(members::send, protocol, inboxes);
  }

  /**
   * Returns the bytes that the members have written to their connections since they started, with
   * Ignite's framing. The client talks through member 0, so what passes between those two is not
   * among them.
   */
  public long bytesSent() {
    return members.bytesSent();
  }

  /** Stops the members and removes their files. The inboxes of a network still open are failed. */
  @Override
  public void close() {
    switchboard.fail(new IllegalStateException("the cluster is closed"));
    members.close();
  }
}
