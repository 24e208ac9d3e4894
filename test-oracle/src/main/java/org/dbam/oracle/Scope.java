package org.dbam.oracle;

import java.util.List;
import java.util.stream.Stream;

/**
 * The variables that a random formula may use at some place.
 *
 * @param bound how many names are taken, so that formulas side by side use the same ones
 */
record Scope(List<Node> nodes, List<String> values, int bound) {
  static final Scope EMPTY = new Scope(List.of(), List.of(), 0);

  /** The name of a node, with the control that it had when it was named. */
  record Node(String name, String control) {}

  String unusedName() {
    return "v" + bound;
  }

  Scope withNode(String control) {
    Node node = new Node(unusedName(), control);
    return new Scope(Stream.concat(nodes.stream(), Stream.of(node)).toList(), values, bound + 1);
  }

  Scope withValue() {
    return new Scope(
        nodes, Stream.concat(values.stream(), Stream.of(unusedName())).toList(), bound + 1);
  }

  Scope withoutNodes() {
    return new Scope(List.of(), values, bound);
  }

  List<String> names() {
    return Stream.concat(nodes.stream().map(Node::name), values.stream()).toList();
  }
}
