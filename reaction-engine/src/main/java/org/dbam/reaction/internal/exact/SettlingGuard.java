package org.dbam.reaction.internal.exact;

import static java.util.stream.Collectors.joining;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.HashMap;
import java.util.Map;
import org.dbam.reaction.EndlessSettlingException;

/**
 * Gives up on one settling of a state when it has gone on for far longer than the state's size
 * explains. Whether it would ever end cannot be decided, so the limit is the user's to raise.
 *
 * <p>A settling that keeps firing instances that it has not fired before, as a countdown does, is
 * getting somewhere, and is given much longer than one that repeats itself.
 */
public final class SettlingGuard {
  private static final String PROPERTY = "dbam.limit.settling";
  private static final long FREE_STEPS = Long.getLong(PROPERTY, 20_000);
  private static final int STEPS_PER_NODE = 50;

  /** How many times the limit on repeats is allowed for all steps, and for the number of nodes. */
  private static final int STEP_LEEWAY = 10;

  private static final int NODE_LEEWAY = 50;

  private final long limit;
  private final LongSet instances = new LongOpenHashSet(2);
  private final Map<String, Long> lastFired = new HashMap<>(4);
  private long steps;
  private long repeats;

  /** Watches the settling of a state with so many nodes. */
  public SettlingGuard(long nodes) {
    limit = FREE_STEPS + STEPS_PER_NODE * nodes;
  }

  /** Counts a step, given the fingerprint of its instance and the number of nodes after it. */
  public void step(String rule, long instance, long nodes) {
    lastFired.put(rule, ++steps);
    repeats = instances.add(instance) ? 0 : repeats + 1;
    if (repeats > limit || steps / STEP_LEEWAY > limit || nodes / NODE_LEEWAY > limit) {
      throw new EndlessSettlingException(complaint(nodes));
    }
  }

  /** Only what fired in the later half is named, so rules that did end are not blamed. */
  private String complaint(long nodes) {
    String rules =
        lastFired.entrySet().stream()
            .filter(fired -> fired.getValue() > steps / 2)
            .map(Map.Entry::getKey)
            .sorted()
            .collect(joining(", "));
    String advice =
        "if they do end, JAVA_OPTS=-D%s=%d allows ten times as much"
            .formatted(PROPERTY, 10 * limit);
    return "the instantaneous rules do not end: %s still fired after %d steps in a row, with %d %s in the state (%s)"
        .formatted(rules, steps, nodes, nodes == 1 ? "node" : "nodes", advice);
  }
}
