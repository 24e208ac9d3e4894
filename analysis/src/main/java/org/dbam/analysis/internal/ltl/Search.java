package org.dbam.analysis.internal.ltl;

import java.util.OptionalInt;
import org.dbam.analysis.internal.explore.StateGraph;
import org.dbam.analysis.internal.logic.Fault;
import org.dbam.core.internal.Words;
import org.dbam.rules.internal.SourceError;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a run that meets one goal. It goes breadth first, so the first finite path that does is
 * a shortest one, and no endless branch keeps it from another. It looks for a lasso each time that
 * its work has doubled, which costs no more than twice one look at the end.
 */
final class Search {
  /** The work before the first look, so that in a small space a path wins over a nearer lasso. */
  private static final long PATIENCE = 1 << 14;

  private final StateGraph graph;
  private final Observer observer;
  private final Tableau tableau;
  private final Product product;

  // Work is counted in points, and in the bytes of the states from the first to the last reached.
  private long work;
  private long nextLook = PATIENCE;
  private int reached;

  private boolean partial;
  private boolean over;
  private @Nullable Witness witness;
  private @Nullable Fault fault;

  Search(Goal goal, StateGraph graph, Observer observer) {
    this.graph = graph;
    this.observer = observer;
    tableau = new Tableau(observer);
    product = new Product(tableau, tableau.debt(goal));
  }

  boolean isOver() {
    return over;
  }

  /** Says whether some run could not be followed as far as it mattered. */
  boolean isPartial() {
    return partial;
  }

  /** Returns the number of states up to the last that it has come to. */
  int reached() {
    return reached;
  }

  @Nullable Witness witness() {
    return witness;
  }

  @Nullable Fault fault() {
    return fault;
  }

  /** Visits one more point. If that throws, only {@link #abandon} may follow. */
  void advance() {
    observer.checkpoint();
    int point = product.visited();
    try {
      witness = visit(point);
    } catch (SourceError error) {
      int steps = product.statesTo(point).size() - 1;
      String when = steps == 0 ? "in the first state" : "after " + Words.count(steps, "step");
      fault = new Fault(error, when);
      over = true;
      return;
    }
    partial |= observer.hasMissed();
    product.endVisit();
    boolean exhausted = product.visited() == product.size();
    if (witness == null && (exhausted || work >= nextLook)) {
      witness = lasso();
      nextLook = 2 * work;
    }
    over = exhausted || witness != null;
  }

  /** Ends the search with what it has found. */
  void abandon() {
    witness = lasso();
    partial = true;
    over = true;
  }

  private @Nullable Witness visit(int point) {
    int state = product.state(point);
    Debt debt = product.debt(point);
    for (work++; reached <= state; reached++) {
      work += graph.form(reached).length();
    }
    observer.turnTo(state);
    tableau.setForever(false);
    Ways ways = tableau.ways(debt);
    if (ways.isMet()) {
      return path(point);
    }
    int[] successors = ways.debts().isEmpty() ? null : observer.successors();
    if (successors == null) {
      return null;
    }
    if (successors.length == 0) {
      tableau.setForever(true);
      return tableau.ways(debt).isMet() ? path(point) : null;
    }
    for (Debt next : ways.debts()) {
      product.connect(successors, next);
    }
    return null;
  }

  private Witness path(int point) {
    Blame blame = new Blame(observer, tableau);
    blame.explain(product.debt(point));
    return new Witness(
        product.statesTo(point),
        OptionalInt.empty(),
        observer.hasSeenDeadlock(),
        blame.suspects(),
        blame.values());
  }

  private @Nullable Witness lasso() {
    Lassos.Lasso lasso = Lassos.find(product);
    if (lasso == null) {
      return null;
    }
    Blame blame = new Blame(observer, tableau);
    blame.recall(lasso.debt());
    return new Witness(
        lasso.states(), OptionalInt.of(lasso.loop()), false, blame.suspects(), blame.values());
  }
}
