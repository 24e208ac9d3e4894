package org.dbam.embedding.internal.check;

import java.util.List;
import org.dbam.core.Value;

/**
 * Asks whether the pattern of an {@code in ctx} condition has a match with none of some nodes in it
 * or above it.
 *
 * @param instance the place of the rule among those that the model lists
 * @param arguments the rule's arguments, which matter if it is open
 * @param condition the place of the condition in the rule
 * @param aloof whether the answer has to show that every candidate of the redex has a match in its
 *     context
 */
public record Question(
    int instance, List<Value> arguments, int condition, List<Long> avoided, boolean aloof) {
  /**
   * A question, with the nodes of such a match and all their ancestors, or nothing if there is
   * none.
   */
  public record Answer(Question question, long[] witness) {}
}
