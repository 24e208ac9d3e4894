package org.dbam.core.internal;

import java.util.List;
import org.dbam.core.Control;
import org.dbam.core.Rule;
import org.dbam.core.Value;
import org.jspecify.annotations.Nullable;

/**
 * What an {@linkplain Rule#isOpen open rule} leaves to the match, and the instances that result.
 *
 * <p>The core has no expressions, so the reader of the rule's text supplies this. It is a
 * thread-safe value, and takes part in the equality of its rule.
 */
public interface Opening {
  /**
   * Returns a declaration that needs nothing but the controls, without its semicolon. No printer
   * could work that out from instances, and a checkpoint knows its model by it.
   */
  String declaration();

  /** Implements {@link Rule#isOpenArgument}. */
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
