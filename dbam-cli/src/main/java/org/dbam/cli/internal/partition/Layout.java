package org.dbam.cli.internal.partition;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dbam.reaction.Node;

/**
 * How a state lies on its members.
 *
 * @param loads the number of nodes on each member
 * @param parents of the nodes that lie in a node, those on another member than it
 * @param links a link of p ports has p - 1 adjacencies, and one is cut for each port outside the
 *     member that has the most of them
 */
public record Layout(List<Long> loads, Fraction parents, Fraction links) {
  private record Holding(long link, int member) {}

  /** Measures all the nodes of a state, given in the order of their identities. */
  public static Layout of(List<Node> nodes, int members) {
    long[] loads = new long[members];
    nodes.forEach(node -> loads[node.member()]++);
    return new Layout(Arrays.stream(loads).boxed().toList(), parents(nodes), links(nodes));
  }

  /** Returns the number of nodes in the state. */
  public long nodes() {
    return loads.stream().mapToLong(Long::longValue).sum();
  }

  /** Returns the greatest load over the mean, which is 1 at best. */
  public double balance() {
    return nodes() == 0 ? 1 : (double) Collections.max(loads) * loads.size() / nodes();
  }

  private static Fraction parents(List<Node> nodes) {
    long[] identities = nodes.stream().mapToLong(Node::identity).toArray();
    long nested = 0;
    long cut = 0;
    for (Node node : nodes) {
      int parent = Arrays.binarySearch(identities, node.parent());
      if (parent >= 0) {
        nested++;
        cut += nodes.get(parent).member() == node.member() ? 0 : 1;
      }
    }
    return new Fraction(cut, nested);
  }

  private static Fraction links(List<Node> nodes) {
    Map<Holding, Integer> held = new HashMap<>();
    Map<Long, Integer> most = new HashMap<>();
    long ports = 0;
    for (Node node : nodes) {
      for (long link : node.links()) {
        most.merge(link, held.merge(new Holding(link, node.member()), 1, Integer::sum), Math::max);
        ports++;
      }
    }
    long together = most.values().stream().mapToLong(Integer::longValue).sum();
    return new Fraction(ports - together, ports - most.size());
  }
}
