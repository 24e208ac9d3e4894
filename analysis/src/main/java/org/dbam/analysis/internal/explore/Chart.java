package org.dbam.analysis.internal.explore;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.dbam.core.Action;
import org.dbam.core.Bigraph;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a transition system while it grows. Nothing is checked here.
 *
 * @param labelled the states that each predicate labels
 * @param firstTransitions where the transitions of each expanded state start, and where they end
 */
public record Chart(
    List<Supplier<Bigraph>> states,
    List<BitSet> labelled,
    IntArrayList firstTransitions,
    IntArrayList targets,
    DoubleArrayList weights,
    List<@Nullable Action> actions) {

  /** Returns a chart without states, for a model with so many predicates. */
  public static Chart empty(int predicates) {
    List<BitSet> labelled = new ArrayList<>();
    for (int predicate = 0; predicate < predicates; predicate++) {
      labelled.add(new BitSet(0));
    }
    return new Chart(
        new ArrayList<>(),
        labelled,
        IntArrayList.of(0),
        new IntArrayList(),
        new DoubleArrayList(),
        new ArrayList<>());
  }

  /** Adds a state in which some predicates hold, and returns its number. */
  public int addState(Supplier<Bigraph> state, int[] predicates) {
    for (int predicate : predicates) {
      labelled.get(predicate).set(states.size());
    }
    states.add(state);
    return states.size() - 1;
  }

  /** Adds the next transition, by action name and target, of the first state not yet expanded. */
  public void addTransition(int target, double weight, @Nullable Action action) {
    targets.add(target);
    weights.add(weight);
    actions.add(action);
  }

  /** Takes that state to be expanded. */
  public void endTransitions() {
    firstTransitions.add(targets.size());
  }
}
