package org.dbam.core;

import java.util.Arrays;
import java.util.List;

/** Turns plain Java arguments into {@link Value}s. */
final class Arguments {
  private Arguments() {}

  /** Converts the arguments of the control or the rule that a refusal is to name. */
  static List<Value> of(String owner, Object... arguments) {
    return Arrays.stream(arguments).map(argument -> valueOf(owner, argument)).toList();
  }

  /** A {@code float} is refused, because {@code 0.1f} would not be the {@code 0.1} of a text. */
  private static Value valueOf(String owner, Object argument) {
    if (argument instanceof Value value) {
      return value;
    }
    if (argument instanceof Integer || argument instanceof Long) {
      return new Value.Int(((Number) argument).longValue());
    }
    if (argument instanceof Double real) {
      return new Value.Real(real);
    }
    if (argument instanceof String text) {
      return new Value.Text(text);
    }
    throw new IllegalArgumentException(
        "an argument of %s must be an int, a long, a double or a string, not the %s %s"
            .formatted(owner, argument.getClass().getSimpleName(), argument));
  }
}
