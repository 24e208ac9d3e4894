package org.dbam.testkit;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import java.util.Map;
import org.dbam.partitioning.PartitionStrategy;
import org.dbam.reaction.Agent;
import org.dbam.reaction.Node;

/** Works out afresh who should own each node that a run has left. */
final class Ownership {
  private Ownership() {}

  static void check(Run run, PartitionStrategy strategy) {
    Map<Long, Node> nodes = run.nodes().stream().collect(toMap(Node::identity, identity()));
    for (Node node : run.nodes()) {
      // A parent is checked in its own turn, so one level up is enough.
      Node parent = nodes.get(node.parent());
      long around = parent == null ? Agent.ENVIRONMENT : parent.process();
      boolean heads = Promise.SENSE.ask("heads", () -> strategy.heads(node.control().family()));
      long process = heads ? node.identity() : around;
      if (node.process() != process) {
        throw breach(run, node, "belongs to process " + node.process() + ", and not " + process);
      }
      Node head = nodes.get(process);
      if (head != null && head.member() != node.member()) {
        throw breach(run, node, "is not on the member of its head");
      }
    }
  }

  private static Promise.Breach breach(Run run, Node node, String fault) {
    return Promise.OWNERSHIP.broken(
        "%s, node %d (%s) %s"
            .formatted(Run.on(run.members()), node.identity(), node.control(), fault));
  }
}
