package org.dbam.analysis.internal.rewrite;

import org.dbam.analysis.internal.match.Lookout;
import org.dbam.analysis.internal.match.Query;
import org.dbam.analysis.internal.state.Slate;
import org.dbam.core.Condition;
import org.dbam.embedding.internal.search.Scope;
import org.jspecify.annotations.Nullable;

/**
 * A condition of a rule, compiled.
 *
 * @param lookout looks for its pattern, and is null if that has no nodes and so is always found
 * @param inside whether it is about the parameters, and not the context
 */
record Proviso(@Nullable Lookout lookout, boolean inside, boolean negated) {
  Proviso(@Nullable Lookout lookout, Condition condition) {
    this(lookout, condition.scope() == Condition.Scope.PARAM, condition.negated());
  }

  /** Says whether it holds at the match where a search for the redex stands. */
  boolean holds(Slate slate, Query redex) {
    return (lookout == null || lookout.find(slate, new Side(slate, redex, inside)) != null)
        != negated;
  }

  /** The parameters or the context, told apart by whether a node has a matched ancestor. */
  private record Side(Slate slate, Query redex, boolean inside) implements Scope {
    @Override
    public boolean admits(int node) {
      for (int at = node; at >= slate.regions(); at = slate.parent(at)) {
        if (redex.isMatched(at)) {
          return inside && at != node;
        }
      }
      return !inside;
    }
  }
}
