package org.dbam.cluster;

import org.dbam.reaction.MachineException;
import org.dbam.reaction.Plugins;

/**
 * One member of a cluster of separate JVMs, which serves one run after another.
 *
 * <p>It listens at its address in the cluster file, and on one of the nine ports after that. If it
 * is cut off from the majority, it keeps trying to join again. Its figures are in the platform's
 * MBean server as {@code org.dbam:type=Member,cluster="NAME",index=K}.
 */
public final class MemberServer implements AutoCloseable {
  private MemberServer() {}

  /**
   * Starts a member, and returns once it serves. It does not wait for the others.
   *
   * @param index the member's place in the file, from 0
   * @param plugins the strategies and policies that a client may name
   * @throws IllegalArgumentException if the file has no such member
   * @throws MachineException if it cannot listen at its address, or the others turn it away
   */
  public static MemberServer start(ClusterFile file, int index, Plugins plugins) {
    throw new UnsupportedOperationException("members in separate JVMs are not written yet");
  }

  /**
   * Waits until the member is closed.
   *
   * @throws MachineException if it has stopped by itself, because it could not join again
   */
  public void awaitTermination() throws InterruptedException {}

  /** Leaves the cluster. To a run that is on, that is the loss of a member. */
  @Override
  public void close() {}
}
