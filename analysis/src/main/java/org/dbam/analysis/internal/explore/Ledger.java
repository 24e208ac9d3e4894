package org.dbam.analysis.internal.explore;

import java.util.ArrayList;
import java.util.List;
import org.dbam.analysis.Transition;
import org.dbam.analysis.TransitionSystem;
import org.dbam.analysis.internal.explore.Expansion.Step;
import org.dbam.core.Model;

/**
 * The states found so far, and their transitions. It takes the expansions in the order of their
 * states and numbers each target when it first sees it, as a search on one thread would.
 */
final class Ledger {
  private final int maxStates;
  private final TransitionSystem.Builder system;
  private final List<State> states = new ArrayList<>();
  private int recorded;
  private volatile boolean cut;

  Ledger(Model model, State initial, int maxStates) {
    this.maxStates = maxStates;
    system = TransitionSystem.builder(model);
    number(initial);
  }

  int found() {
    return states.size();
  }

  int recorded() {
    return recorded;
  }

  /** Says, on any thread, whether no more states will be expanded. */
  boolean isCut() {
    return cut;
  }

  List<State> states(int from, int to) {
    return List.copyOf(states.subList(from, to));
  }

  /** Takes the expansion of the first state that is not recorded, or throws its failure. */
  void record(Expansion expansion) {
    system.addState(states.get(recorded++), expansion.predicates());
    if (cut) {
      return;
    }
    if (expansion.outcome() instanceof Expansion.Failed failed) {
      throw failed.cause();
    }
    cut = !(expansion.outcome() instanceof Expansion.Expanded all && expand(all.steps()));
  }

  TransitionSystem system() {
    return system.build();
  }

  /** Records all the transitions of a state or none, and says which. */
  private boolean expand(List<Step> steps) {
    List<Transition> transitions = new ArrayList<>(steps.size());
    for (Step step : steps) {
      int target = number(step.target());
      if (target == State.UNNUMBERED) {
        return false;
      }
      transitions.add(new Transition(target, step.weight(), step.action()));
    }
    system.expand(transitions);
    return true;
  }

  private int number(State state) {
    if (state.number == State.UNNUMBERED && states.size() < maxStates) {
      state.number = states.size();
      states.add(state);
    }
    return state.number;
  }
}
