package org.dbam.reaction;

import java.util.List;
import org.dbam.core.Rule;

/**
 * One firing of a rule, told by identities. A {@link Replay} can check it, and a {@link
 * TraceWriter} can store it.
 *
 * <p>The initial state's nodes are numbered from 0 in text order, and its links after them in the
 * order of their first ports. What a reaction creates gets identities that have never been used.
 *
 * @param rule the instance that fired
 * @param nodes what each node of the redex matched
 * @param links what each link of the redex matched
 * @param created the new closed edges of the reactum, then its new nodes, then the nodes of each
 *     further copy of a parameter, in the order of their originals' identities
 * @param time the model time at which it fired in an {@code sbrs} or a fed run, and otherwise NaN
 */
public record Reaction(
    Rule rule, List<Long> nodes, List<Long> links, List<Long> created, double time) {
  /** Copies the lists. */
  public Reaction {
    nodes = List.copyOf(nodes);
    links = List.copyOf(links);
    created = List.copyOf(created);
  }

  /** Makes a step that has no model time. */
  public Reaction(Rule rule, List<Long> nodes, List<Long> links, List<Long> created) {
    this(rule, nodes, links, created, Double.NaN);
  }
}
