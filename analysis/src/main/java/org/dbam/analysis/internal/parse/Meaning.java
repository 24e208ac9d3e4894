package org.dbam.analysis.internal.parse;

import org.dbam.analysis.internal.logic.Formula;
import org.dbam.analysis.internal.logic.Term;
import org.dbam.rules.internal.syntax.Type;
import org.jspecify.annotations.Nullable;

/** What a phrase has turned out to be. */
sealed interface Meaning {
  /**
   * Something true or false.
   *
   * @param pattern whether it is written as a bare pattern
   */
  record Statement(Formula formula, boolean pattern) implements Meaning {}

  /**
   * A number or a string.
   *
   * @param type null for an argument of a control that the model never uses
   */
  record Quantity(Term term, @Nullable Type type) implements Meaning {}

  /**
   * The identity of a node.
   *
   * @param control the name of the control that it was bound with, for messages
   */
  record Node(Term term, String name, String control) implements Meaning {}

  /** A parameter of a query that is being checked without a call. It fits anywhere. */
  record Anything() implements Meaning {}
}
