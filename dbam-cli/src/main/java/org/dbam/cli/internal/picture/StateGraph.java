package org.dbam.cli.internal.picture;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.dbam.analysis.RuleFinder;
import org.dbam.analysis.Transition;
import org.dbam.analysis.TransitionSystem;
import org.dbam.cli.internal.picture.layout.Seating;
import org.dbam.core.Rule;

/** A transition system, and what its pictures need to know of how it came about. */
public sealed interface StateGraph {
  TransitionSystem system();

  /** Returns a way to find the rules of the transitions out of a state. */
  IntFunction<Map<Transition, List<Rule>>> rules();

  Seating seating();

  /** A state space, whose states keep nothing of the order of the model's text. */
  record Explored(TransitionSystem system) implements StateGraph {
    @Override
    public IntFunction<Map<Transition, List<Rule>>> rules() {
      return RuleFinder.of(system)::rulesFrom;
    }

    @Override
    public Seating seating() {
      return Seating.BY_LINKS;
    }
  }

  /** The chain of a run, with the rule that led out of each state. */
  record Run(TransitionSystem system, List<Rule> fired) implements StateGraph {
    @Override
    public IntFunction<Map<Transition, List<Rule>>> rules() {
      return state ->
          system.transitionsFrom(state).stream()
              .collect(Collectors.toMap(step -> step, step -> List.of(fired.get(state))));
    }

    @Override
    public Seating seating() {
      return Seating.AS_WRITTEN;
    }
  }
}
