package org.dbam.examples;

import java.util.List;
import org.dbam.core.Predicate;
import org.dbam.core.Value;
import org.dbam.reaction.Node;
import org.dbam.reaction.Reaction;
import org.dbam.reaction.Summary;

/** A finished run of an example, with the nodes of its final state. */
record Run(Summary summary, List<Reaction> reactions, List<Node> nodes) {
  long firings(String rule) {
    return summary.rules().get(rule);
  }

  /** Returns the integer arguments of each firing of a rule. */
  List<long[]> argumentsOf(String rule) {
    return reactions.stream()
        .map(Reaction::rule)
        .filter(instance -> instance.name().equals(rule))
        .map(instance -> instance.arguments().stream().mapToLong(Value::asLong).toArray())
        .toList();
  }

  List<Node> nodes(String control) {
    return nodes.stream().filter(node -> node.is(control)).toList();
  }

  Node parentOf(Node child) {
    return nodes.stream().filter(node -> node.identity() == child.parent()).findAny().orElseThrow();
  }

  List<String> predicates() {
    return summary.predicates().stream().map(Predicate::label).toList();
  }
}
