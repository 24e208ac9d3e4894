package org.dbam.core;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an {@linkplain Rule#isOpen open rule} leaves to the match, and the instances that result.
 *
 * <p>The core has no expressions, so the language that wrote the rule supplies this. It is a
 * thread-safe value, and takes part in the equality of its rule. Its {@code toString} spells all
 * that it does, since a checkpoint knows its model by that. Callers go through {@link Rule}, which
 * describes the methods of the same names.
 */
public interface Opening {
  /** Returns whether the match binds the argument of the rule with this index. */
  boolean isOpenArgument(int index);

  /** Implements {@link Rule#isOpenAt}. */
  boolean isOpenAt(int redexNode);

  /** Implements {@link Rule#hasOpenWeight}. */
  boolean hasOpenWeight();

  /** Implements {@link Rule#bind}. */
  @Nullable Rule bind(List<Control> controls);

  /** Implements {@link Rule#bindArguments}. */
  @Nullable Rule bindArguments(List<Value> arguments);
}
