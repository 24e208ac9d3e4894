package org.dbam.core;

import static org.dbam.core.internal.Words.count;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.dbam.core.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * The kind of a node, such as {@code Room} or {@code At(3)}. {@link Family#with} makes one.
 *
 * @param family what its declaration says: the name, the ports, and whether it is atomic
 * @param arguments a value for each parameter of the family
 */
public record Control(Family family, List<Value> arguments) {
  /** Refuses the wrong number of arguments. */
  public Control {
    arguments = List.copyOf(arguments);
    if (arguments.size() != family.parameters()) {
      throw new IllegalArgumentException(
          "%s takes %s, not %d"
              .formatted(family.name(), count(family.parameters(), "argument"), arguments.size()));
    }
  }

  /**
   * Returns {@code K{x, y}}: one node with a name on each port, and a site unless it is atomic.
   *
   * @throws IllegalArgumentException if there is not one distinct name for each port
   */
  public Bigraph ion(String... names) {
    return Bigraph.ion(this, names);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof Control that
            && family.equals(that.family)
            && arguments.equals(that.arguments));
  }

  @Override
  public int hashCode() {
    return 1_000_003 * family.hashCode() + arguments.hashCode();
  }

  /** Returns the control as a model spells it, such as {@code At(3)}. */
  @Override
  public String toString() {
    return Words.instance(family.name(), arguments);
  }

  /**
   * Returns the order in which reports list controls: by a signature, and then by their arguments.
   */
  public static Comparator<Control> orderOf(List<Family> signature) {
    return Comparator.<Control>comparingInt(control -> signature.indexOf(control.family()))
        .thenComparing(
            control -> control.arguments().toArray(Value[]::new),
            (one, other) -> Arrays.compare(one, other, Control::compare));
  }

  private static int compare(Value one, Value other) {
    if (one instanceof Value.Int a && other instanceof Value.Int b) {
      return Long.compare(a.value(), b.value());
    }
    if (one instanceof Value.Real a && other instanceof Value.Real b) {
      return Double.compare(a.value(), b.value());
    }
    int byType = one.getClass().getName().compareTo(other.getClass().getName());
    return byType != 0 ? byType : one.toString().compareTo(other.toString());
  }
}
