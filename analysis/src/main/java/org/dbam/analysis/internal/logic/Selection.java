package org.dbam.analysis.internal.logic;

import java.util.List;
import java.util.stream.Stream;

/**
 * Some matches of a motif, and the variables that each binds.
 *
 * @param motif its place in the {@link Specification}
 * @param pins what the fields of a match must equal, in ascending order of the fields
 */
public record Selection(int position, int motif, List<Pin> pins, List<Binding> bindings) {
  /** Says whether it asks only how many matches there are. */
  public boolean isBare() {
    return pins.isEmpty() && bindings.isEmpty();
  }

  /** Returns the operands of what ranges over it: the values of its pins, and then the rest. */
  List<Part> pinsAnd(Part... rest) {
    return Stream.concat(pins.stream().map(Pin::value), Stream.of(rest)).toList();
  }

  /** A field must have the value of a term, which uses only variables from outside, and no next. */
  public record Pin(int field, Term value) {}

  /**
   * A variable takes the value of a field.
   *
   * @param variable its number, which no variable that is in scope around it has
   * @param name what the user calls it, or {@link #UNNAMED}
   */
  public record Binding(int field, int variable, String name) {
    /** Names what is bound only to be compared, as the second argument of {@code K(x, x + 1)}. */
    public static final String UNNAMED = "_";
  }
}
