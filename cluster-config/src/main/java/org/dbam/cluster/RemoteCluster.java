package org.dbam.cluster;

import org.dbam.reaction.MachineException;
import org.dbam.reaction.Remote;
import org.dbam.reaction.internal.remote.Provider;

/**
 * A client's connection to members that run in other JVMs, each as a {@link MemberServer}. They
 * serve one machine at a time. The client holds no part of the state, and listens on no port.
 */
public final class RemoteCluster implements Remote, AutoCloseable {
  private RemoteCluster() {}

  /**
   * Connects to the members that are alive.
   *
   * @throws MachineException if none answers, or they turn this client away, saying why
   */
  public static RemoteCluster connect(ClusterFile file) {
    throw new UnsupportedOperationException("members in separate JVMs are not written yet");
  }

  /** Returns the number of members that are alive now. */
  public int members() {
    throw new UnsupportedOperationException();
  }

  /** Asks the members what they are doing. It does not disturb a run. */
  public ClusterStatus status() {
    throw new UnsupportedOperationException();
  }

  @Override
  public Provider provider() {
    throw new UnsupportedOperationException();
  }

  /** Disconnects, which ends this client's run if one is on. The members stay up. */
  @Override
  public void close() {}
}
