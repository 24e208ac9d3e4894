package org.dbam.rules.internal.syntax;

import java.util.List;

/** What a {@link TermParser} reads in one way in a model, and in another in a property. */
public interface Dialect {
  /** Parses the arguments in brackets, if there are any. */
  List<Expression> arguments();

  /** Parses the number of copies in a {@code par}. */
  Expression count();

  /** Returns whether {@code p@} names the node that follows. */
  default boolean namesNodes() {
    return false;
  }

  /** Returns whether the next token, an operator outside all brackets, belongs to the term. */
  default boolean continues() {
    return true;
  }
}
