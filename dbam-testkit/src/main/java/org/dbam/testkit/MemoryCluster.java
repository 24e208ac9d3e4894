package org.dbam.testkit;

import org.dbam.reaction.Cluster;

/** Members that are only threads, so that a check needs no Ignite and opens no socket. */
final class MemoryCluster extends Cluster {
  private final int members;

  MemoryCluster(int members) {
    super(new MemoryFabric(members));
    this.members = members;
  }

  @Override
  public int members() {
    return members;
  }
}
