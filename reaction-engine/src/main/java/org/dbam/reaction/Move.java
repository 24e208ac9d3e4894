package org.dbam.reaction;

import java.util.List;
import java.util.OptionalLong;
import org.dbam.core.Rule;
import org.dbam.core.Value;

/**
 * A reaction that could fire: a rule, and where it matches.
 *
 * @param rule the instance, which has the values of the family's parameters as its arguments
 * @param nodes what each node of the redex matches, in the order of the redex's text
 * @param proposer the process whose turn it is, or nothing where weights or rates chose the move
 */
public record Move(Rule rule, List<Node> nodes, OptionalLong proposer) {
  /** Copies the list. */
  public Move {
    nodes = List.copyOf(nodes);
  }

  /** Says whether the rule has a name, whatever its arguments. */
  public boolean is(String ruleName) {
    return rule.name().equals(ruleName);
  }

  /**
   * Returns an argument of the rule, counting from 0.
   *
   * @throws IllegalArgumentException if it has no such argument
   */
  public Value argument(int index) {
    if (index < 0 || index >= rule.arguments().size()) {
      throw new IllegalArgumentException("the rule %s has no argument %d".formatted(rule, index));
    }
    return rule.arguments().get(index);
  }

  /**
   * Returns the first matched node whose control has a name, whatever its arguments.
   *
   * @throws IllegalArgumentException if the redex has none
   */
  public Node node(String controlName) {
    for (Node node : nodes) {
      if (node.is(controlName)) {
        return node;
      }
    }
    throw new IllegalArgumentException("the rule %s matches no %s".formatted(rule, controlName));
  }
}
