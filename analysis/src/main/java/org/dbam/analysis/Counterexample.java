package org.dbam.analysis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.dbam.core.Value;
import org.dbam.reaction.Reaction;

/**
 * A run that violates a property. It is a <em>path</em>, after which nothing could mend the
 * property, or a <em>lasso</em>, whose last steps are repeated for ever.
 *
 * @param reactions those from the initial state as it is written, instantaneous ones included,
 *     which a {@link org.dbam.reaction.Replay} accepts. In an {@code sbrs} each state lasts for its
 *     mean time.
 * @param steps the places in that list of the reactions that are not instantaneous
 * @param loop for a lasso, the place in that list of the first reaction of the loop. The state
 *     before it is equal to the last state, but may have other identities.
 * @param deadlock whether the violation was found by the path's ending in a deadlock
 * @param nodes those of the matches that are to blame in the last state of a path, if any are
 * @param values the arguments that are to blame, by the names of their variables
 */
public record Counterexample(
    List<Reaction> reactions,
    List<Integer> steps,
    OptionalInt loop,
    boolean deadlock,
    List<Finding.Culprit> nodes,
    Map<String, Value> values) {
  /** Copies the collections. */
  public Counterexample {
    reactions = List.copyOf(reactions);
    steps = List.copyOf(steps);
    nodes = List.copyOf(nodes);
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }
}
