package org.dbam.analysis.internal.explore;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dbam.analysis.internal.explore.Expansion.Branching;

/**
 * The states found so far, and their transitions. It takes the expansions in the order of their
 * states and numbers each target when it first sees it, as a search on one thread would.
 */
final class Ledger {
  private final int maxStates;
  private final Chart chart;
  private final List<State> states = new ArrayList<>();
  private int recorded;
  private volatile boolean cut;

  Ledger(int predicates, State initial, int maxStates) {
    this.maxStates = maxStates;
    chart = Chart.empty(predicates);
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

  /** Returns the number of states that have their transitions. */
  int expanded() {
    return chart.firstTransitions().size() - 1;
  }

  /** Returns the targets of an expanded state. */
  int[] successors(int state) {
    IntList firsts = chart.firstTransitions();
    return chart.targets().subList(firsts.getInt(state), firsts.getInt(state + 1)).toIntArray();
  }

  /** Takes the expansion of the first state that is not recorded, or throws its failure. */
  void record(Expansion expansion) {
    chart.addState(states.get(recorded++), expansion.predicates());
    if (cut) {
      return;
    }
    if (expansion.outcome() instanceof Expansion.Failed failed) {
      throw failed.cause();
    }
    cut = !(expansion.outcome() instanceof Expansion.Expanded all && expand(all.choices()));
  }

  Chart chart() {
    return chart;
  }

  /** Records all the transitions of a state or none, and says which. */
  private boolean expand(List<Branching> choices) {
    for (Branching choice : choices) {
      for (State target : choice.targets()) {
        if (!number(target)) {
          return false;
        }
      }
    }
    for (Branching choice : choices) {
      addInOrder(choice);
    }
    chart.endTransitions();
    return true;
  }

  private void addInOrder(Branching choice) {
    long[] numbersAndPlaces = new long[choice.targets().length];
    for (int place = 0; place < numbersAndPlaces.length; place++) {
      numbersAndPlaces[place] = (long) choice.targets()[place].number << Integer.SIZE | place;
    }
    Arrays.sort(numbersAndPlaces);
    for (long both : numbersAndPlaces) {
      chart.addTransition(
          (int) (both >> Integer.SIZE), choice.weights()[(int) both], choice.action());
    }
  }

  /** Gives a state a number if it has none and there is room, and says whether it has one. */
  private boolean number(State state) {
    if (state.number == State.UNNUMBERED && states.size() < maxStates) {
      state.number = states.size();
      states.add(state);
    }
    return state.number != State.UNNUMBERED;
  }
}
