package org.dbam.cluster;

import org.dbam.cluster.internal.network.LocalFabric;
import org.dbam.cluster.internal.network.Switchboard;
import org.dbam.cluster.internal.node.LocalMembers;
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
public final class IgniteCluster extends Cluster implements AutoCloseable {
  private final LocalFabric fabric;

  private IgniteCluster(LocalFabric fabric) {
    super(fabric);
    this.fabric = fabric;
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
    return new IgniteCluster(
        new LocalFabric(LocalMembers.start(members, switchboard), switchboard));
  }

  @Override
  public int members() {
    return fabric.members();
  }

  /**
   * Returns the bytes that the members have written to their connections since they started, with
   * Ignite's framing. The client talks through member 0, so what passes between those two is not
   * among them.
   */
  public long bytesSent() {
    return fabric.nodes().bytesSent();
  }

  /** Stops the members and removes their files. The inboxes of a network still open are failed. */
  @Override
  public void close() {
    fabric.switchboard().fail(new IllegalStateException("the cluster is closed"));
    fabric.nodes().close();
  }

  LocalFabric fabric() {
    return fabric;
  }
}
