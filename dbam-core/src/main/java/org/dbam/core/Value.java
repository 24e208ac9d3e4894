package org.dbam.core;

import org.jspecify.annotations.Nullable;

/**
 * An argument of a control, a rule or a predicate. Values of different types are never equal, and
 * {@code toString} gives a value as a model spells it.
 */
public sealed interface Value {
  /**
   * Returns the value of an integer.
   *
   * @throws IllegalStateException if this is not one
   */
  default long asLong() {
    if (this instanceof Int integer) {
      return integer.value();
    }
    throw new IllegalStateException(this + " is not an integer");
  }

  /**
   * Returns the value of a number of either type.
   *
   * @throws IllegalStateException if this is a string
   */
  default double asDouble() {
    if (this instanceof Text) {
      throw new IllegalStateException(this + " is not a number");
    }
    return this instanceof Real real ? real.value() : (double) asLong();
  }

  /** Returns a string without its quotes, and a number as a model spells it. */
  default String asText() {
    return this instanceof Text text ? text.value() : toString();
  }

  /**
   * An integer.
   *
   * @param value the number
   */
  record Int(long value) implements Value {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Int that && value == that.value;
    }

    @Override
    public int hashCode() {
      return Long.hashCode(value);
    }

    @Override
    public String toString() {
      return Long.toString(value);
    }
  }

  /**
   * A floating-point number. There is one zero.
   *
   * @param value the number, which may be infinite
   */
  record Real(double value) implements Value {
    /** Turns a negative zero into zero, so that equal numbers are equal values. */
    public Real {
      value += 0.0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Real that && Double.compare(value, that.value) == 0;
    }

    @Override
    public int hashCode() {
      return Double.hashCode(value);
    }

    @Override
    public String toString() {
      return Double.toString(value).replace("Infinity", "inf").replace('E', 'e');
    }
  }

  /**
   * A string.
   *
   * @param value the string, without quotes. A model's text can spell only letters, digits, {@code
   *     _}, {@code '} and {@code -}.
   */
  record Text(String value) implements Value {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Text that && value.equals(that.value);
    }

    @Override
    public int hashCode() {
      return value.hashCode();
    }

    @Override
    public String toString() {
      return '"' + value + '"';
    }
  }
}
