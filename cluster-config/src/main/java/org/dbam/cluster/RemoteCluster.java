package org.dbam.cluster;

import org.dbam.cluster.internal.session.Connection;
import org.dbam.reaction.Cluster;
import org.dbam.reaction.MachineException;
import org.dbam.reaction.internal.remote.Provider;

/**
 * A client's connection to members that run in other JVMs, each as a {@link MemberServer}. They
 * serve one machine at a time. The client holds no part of the state, and listens on no port.
 *
 * <p>It needs the same packages opened, and sets the same properties, as {@link IgniteCluster}.
 */
public final class RemoteCluster extends Cluster implements AutoCloseable {
  private final Connection connection;

  private RemoteCluster(Connection connection) {
    super(connection);
    this.connection = connection;
  }

  /**
   * Connects to the members that are alive. That starts an Ignite client node, which takes a few
   * seconds.
   *
   * @throws MachineException if none answers, or they turn this client away, saying why
   */
  public static RemoteCluster connect(ClusterFile file) {
    return new RemoteCluster(Connection.to(file.config()));
  }

  /** Returns the number of members that are alive now. */
  @Override
  public int members() {
    return connection.alive().size();
  }

  /** Asks the members what they are doing. It takes one round trip, and does not disturb a run. */
  public ClusterStatus status() {
    return connection.status();
  }

  /** Disconnects, which ends this client's run if one is on. The members stay up. */
  @Override
  public void close() {
    connection.close();
  }

  Provider provider() {
    return connection;
  }
}
