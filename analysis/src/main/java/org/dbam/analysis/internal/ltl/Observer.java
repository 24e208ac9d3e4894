package org.dbam.analysis.internal.ltl;

import static org.dbam.core.internal.store.Store.NONE;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.concurrent.CancellationException;
import org.dbam.analysis.internal.explore.StateGraph;
import org.dbam.analysis.internal.logic.Bindings;
import org.dbam.analysis.internal.logic.Formula;
import org.dbam.analysis.internal.logic.Specification;
import org.jspecify.annotations.Nullable;

/**
 * Answers questions about one state of a graph at a time. A state is unpacked only if it has to be,
 * and the truth there of a formula without variables is remembered.
 */
final class Observer {
  private final StateGraph graph;
  private final Inspector inspector;

  /** Two bits for each state: whether the truth is known, and what it is. */
  private final IdentityHashMap<Formula, BitSet> truths = new IdentityHashMap<>();

  private int state;
  private int loaded = NONE;
  private boolean missed;
  private boolean stuck;

  Observer(Specification specification, StateGraph graph) {
    this.graph = graph;
    inspector = new Inspector(specification, graph.codebook(), () -> checkpoint(graph));
  }

  void turnTo(int state) {
    this.state = state;
    missed = false;
    stuck = false;
  }

  /** Says whether the state's successors were asked for, and lay beyond the end of the search. */
  boolean hasMissed() {
    return missed;
  }

  /** Says whether the state's successors were asked for, and there were none. */
  boolean hasSeenDeadlock() {
    return stuck;
  }

  /** Returns the targets of the state, or null if the search does not get so far. */
  int @Nullable [] successors() {
    int[] successors = graph.successors(state);
    missed = successors == null;
    stuck = successors != null && successors.length == 0;
    return successors;
  }

  /** Returns the evaluator, with the state loaded. */
  Inspector inspector() {
    if (loaded != state) {
      inspector.load(graph.form(state));
      loaded = state;
    }
    return inspector;
  }

  /** Says whether the goal is known to be met, which at the end of the search neither one is. */
  boolean shows(Goal.Stuck goal) {
    return successors() != null && stuck == goal.wanted();
  }

  boolean shows(Goal.Now goal, Bindings bindings) {
    Formula formula = goal.formula();
    if (formula instanceof Formula.Truth truth) {
      return truth.value() == goal.wanted();
    }
    if (!goal.closed()) {
      return inspector().holds(formula, bindings) == goal.wanted();
    }
    BitSet bits = truths.computeIfAbsent(formula, unused -> new BitSet());
    if (!bits.get(2 * state)) {
      bits.set(2 * state + 1, inspector().holds(formula, Bindings.NONE));
      bits.set(2 * state);
    }
    return bits.get(2 * state + 1) == goal.wanted();
  }

  /** Throws a {@link CancellationException} if the search has been stopped. */
  void checkpoint() {
    checkpoint(graph);
  }

  private static void checkpoint(StateGraph graph) {
    if (graph.isStopped()) {
      throw new CancellationException();
    }
  }
}
