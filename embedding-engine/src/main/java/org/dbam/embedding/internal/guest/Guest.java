package org.dbam.embedding.internal.guest;

import java.util.List;

/**
 * The rules of one name and class whose redexes have one shape, which are matched together.
 *
 * @param index its place among the guests, the same on every member
 * @param priority the index of its class. The guests of an instantaneous class are in listed order.
 * @param weighted whether weights decide between its occurrences
 * @param instances for each row of the pattern, the rules that have it as their redex. There are
 *     several where a parameter occurs only in the reactum, or a rule is listed twice. Open rules
 *     are here unbound.
 */
public record Guest(
    int index,
    String name,
    int priority,
    boolean weighted,
    Pattern pattern,
    List<List<Instance>> instances) {

  public Shape shape() {
    return pattern.shape();
  }

  /** Says whether weights depend on what is matched in a way that gives no bound on them. */
  public boolean isUnbounded() {
    return weighted
        && instances.stream().flatMap(List::stream).anyMatch(i -> i.rule().hasOpenWeight());
  }

  /** Says whether a listed rule weighs nothing. */
  public boolean hasWeightless() {
    return instances.stream().flatMap(List::stream).anyMatch(instance -> instance.weight() == 0);
  }
}
