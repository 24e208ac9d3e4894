package org.dbam.core;

import org.jspecify.annotations.Nullable;

/**
 * What a {@code ctrl} declaration declares: the controls that share a name.
 *
 * @param name the name, without arguments
 * @param parameters how many arguments each control takes, which is 0 for a plain control
 * @param arity how many ports each node has
 * @param atomic whether nodes never have content
 * @param ordered whether port i matches only port i, as in Milner's definition, and not any port
 */
public record Family(String name, int parameters, int arity, boolean atomic, boolean ordered) {
  /** Refuses negative counts. */
  public Family {
    if (parameters < 0 || arity < 0) {
      throw new IllegalArgumentException(name + " has a negative number of parameters or ports");
    }
  }

  /** Makes a family whose ports have no order, as in BigraphER. */
  public Family(String name, int parameters, int arity, boolean atomic) {
    this(name, parameters, arity, atomic, false);
  }

  /** Returns {@code ctrl name = arity}. */
  public static Family of(String name, int arity) {
    return new Family(name, 0, arity, false);
  }

  /** Returns {@code atomic ctrl name = arity}. */
  public static Family atomic(String name, int arity) {
    return new Family(name, 0, arity, true);
  }

  /** Returns the same declaration as a {@code fun ctrl} that takes so many arguments. */
  public Family withParameters(int count) {
    return new Family(name, count, arity, atomic, ordered);
  }

  /**
   * Returns {@code K(1, "a")}: the control with these arguments.
   *
   * @param arguments each an {@code int}, a {@code long}, a {@code double}, a string or a {@link
   *     Value}
   * @throws IllegalArgumentException if one is not, or there are too few or too many
   */
  public Control with(Object... arguments) {
    return new Control(this, Arguments.of(name, arguments));
  }

  /** Returns {@code K{x, y}} for a family without parameters, as {@link Control#ion} does. */
  public Bigraph ion(String... names) {
    return with().ion(names);
  }

  // Written out, as in Control and Value: a record's own are linked at their first call, which
  // takes a good part of the time to read a small model.
  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof Family that
            && name.equals(that.name)
            && parameters == that.parameters
            && arity == that.arity
            && atomic == that.atomic
            && ordered == that.ordered);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
