package org.dbam.cluster;

import org.dbam.cluster.internal.session.Host;
import org.dbam.cluster.internal.session.MemberBean;
import org.dbam.reaction.MachineException;
import org.dbam.reaction.Plugins;

/**
 * One member of a cluster of separate JVMs, which serves one run after another.
 *
 * <p>It listens at its address in the cluster file, and on one of the nine ports after that. If it
 * is cut off from the majority, it keeps trying to join again. Its figures are in the platform's
 * MBean server as {@code org.dbam:type=Member,cluster="NAME",index=K}.
 *
 * <p>It needs the same packages opened, and sets the same properties, as {@link IgniteCluster}.
 */
public final class MemberServer implements AutoCloseable {
  private final Host host;
  private final MemberBean bean;

  private MemberServer(Host host, MemberBean bean) {
    this.host = host;
    this.bean = bean;
  }

  /**
   * Starts a member, and returns once it serves, which takes a few seconds. It does not wait for
   * the others.
   *
   * @param index the member's place in the file, from 0
   * @param plugins the strategies and policies that a client may name
   * @throws IllegalArgumentException if the file has no such member
   * @throws MachineException if it cannot listen at its address, or the others turn it away
   */
  public static MemberServer start(ClusterFile file, int index, Plugins plugins) {
    int members = file.members().size();
    if (index < 0 || index >= members) {
      throw new IllegalArgumentException(
          "cluster '%s' has members 0 to %d, and no member %d"
              .formatted(file.name(), members - 1, index));
    }
    Host host = Host.start(file.config(), index, plugins);
    try {
      return new MemberServer(host, MemberBean.register(host, file.name(), index));
    } catch (IllegalStateException e) {
      host.close();
      throw e;
    }
  }

  /**
   * Waits until the member is closed.
   *
   * @throws MachineException if it has stopped by itself, because the others turn it away
   */
  public void awaitTermination() throws InterruptedException {
    host.awaitEnd();
  }

  /** Leaves the cluster. To a run that is on, that is the loss of a member. */
  @Override
  public void close() {
    bean.close();
    host.close();
  }
}
