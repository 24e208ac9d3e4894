package org.dbam.analysis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dbam.core.Value;
import org.dbam.rules.ModelException;
import org.jspecify.annotations.Nullable;

/**
 * What one run has shown of one property.
 *
 * @param property its name
 * @param verdict what is known of it so far
 * @param settled whether the verdict would be the same however the run went on
 * @param reason why the verdict is what it is, as a phrase for a report
 * @param violation how it was violated, or null if it was not
 * @param fault where its arithmetic failed, which leaves it unknown for good, or null
 */
public record Finding(
    String property,
    Verdict verdict,
    boolean settled,
    String reason,
    @Nullable Violation violation,
    @Nullable ModelException fault) {
  /**
   * The first point at which a run showed a property to be false.
   *
   * @param step how many reactions and updates had led to the state, without instantaneous ones
   * @param time when that state began, or when a deadline passed in it
   * @param nodes those of the matches that are to blame, if any are
   * @param values the arguments that those matches gave to variables
   */
  public record Violation(long step, double time, List<Culprit> nodes, Map<String, Value> values) {
    /** Copies the list and the map, which keeps its order. */
    public Violation {
      nodes = List.copyOf(nodes);
      values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }
  }

  /**
   * A node of a match.
   *
   * @param name what the property calls it, or null if it has no name there
   * @param control the name of its control, without arguments
   * @param identity what the trace calls it
   */
  public record Culprit(@Nullable String name, String control, long identity) {}
}
