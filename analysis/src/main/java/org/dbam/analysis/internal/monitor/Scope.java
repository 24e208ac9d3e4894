package org.dbam.analysis.internal.monitor;

import java.util.BitSet;
import org.dbam.analysis.internal.logic.Bindings;
import org.dbam.analysis.internal.logic.Selection;
import org.dbam.analysis.internal.query.Row;
import org.dbam.embedding.internal.watch.Match;
import org.jspecify.annotations.Nullable;

/**
 * The variables that a part of a property is evaluated with, and the matches that bound them. Only
 * the variables count for equality, so like obligations of different matches are one.
 */
record Scope(Bindings bindings, @Nullable Trail trail) {
  static final Scope NONE = new Scope(Bindings.NONE, null);

  /** The match of a quantifier, and those of the quantifiers around it. */
  record Trail(Selection selection, Match match, @Nullable Trail outer) {}

  Scope with(Selection selection, Row row) {
    return new Scope(
        bindings.with(selection, row::field), new Trail(selection, row.match(), trail));
  }

  Scope only(BitSet variables) {
    return bindings.equals(Bindings.NONE) ? this : new Scope(bindings.only(variables), trail);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Scope that && bindings.equals(that.bindings);
  }

  @Override
  public int hashCode() {
    return bindings.hashCode();
  }
}
