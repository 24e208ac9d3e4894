package org.dbam.reaction.internal.agent;

import org.dbam.partitioning.internal.NodeImage;
import org.dbam.partitioning.internal.Ref;
import org.dbam.reaction.Agent;
import org.dbam.reaction.Node;

/** Shows nodes and processes as users see them, with one environment for all members. */
public final class Nodes {
  private Nodes() {}

  /** Returns the identity of a process's agent. */
  public static long agent(long process) {
    return Math.max(process, Agent.ENVIRONMENT);
  }

  public static Node of(NodeImage image) {
    return new Node(
        image.identity(),
        image.control(),
        image.parent().identity(),
        image.links().stream().map(Ref::identity).toList(),
        agent(image.process()),
        image.member());
  }
}
