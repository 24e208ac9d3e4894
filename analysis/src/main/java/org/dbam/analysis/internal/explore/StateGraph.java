package org.dbam.analysis.internal.explore;

import java.util.ArrayList;
import java.util.List;
import org.dbam.analysis.internal.state.Codebook;
import org.dbam.analysis.internal.state.Form;
import org.jspecify.annotations.Nullable;

/**
 * A state space that is explored as far as its one reader asks. Other threads may be ahead, but no
 * answer depends on that: a fault of the model is thrown only if it lies before what was asked for.
 */
public final class StateGraph implements AutoCloseable {
  private final Exploration exploration;

  // These are copies, so that most questions need no lock.
  private final List<State> states = new ArrayList<>();
  private final List<int[]> successors = new ArrayList<>();

  private boolean cut;

  /** Takes over an exploration that has not begun, on the thread that made it. */
  public StateGraph(Exploration exploration) {
    this.exploration = exploration;
    exploration.frontier().copy(states, successors, State.UNNUMBERED);
  }

  /** Returns what the forms are written with. */
  public Codebook codebook() {
    return exploration.codebook();
  }

  /** Returns the form of state 0, or of a successor that has been given out. */
  public Form form(int state) {
    return states.get(state).form();
  }

  /**
   * Returns the targets of a state, or null if the search is cut short before it. Do not change the
   * array.
   */
  public int @Nullable [] successors(int state) {
    if (state >= successors.size() && !cut) {
      exploration.advance(state + 1);
      exploration.frontier().copy(states, successors, state);
      cut = state >= successors.size();
    }
    return state < successors.size() ? successors.get(state) : null;
  }

  /** Says whether the search has been stopped or interrupted. */
  public boolean isStopped() {
    return exploration.isStopped();
  }

  /** Leaves no thread behind. An interrupt stays set. */
  @Override
  public void close() {
    exploration.end();
  }
}
