package org.dbam.oracle;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;

/** Lists the shortest runs of a model, in which equal states are one and have no identities. */
public final class ShortRuns {
  private static final int MOST_RUNS = 400;
  private static final int MOST_STEPS = 10;
  private static final int MOST_REWRITES = 300;

  private final Steps steps;
  private final List<State> states = new ArrayList<>();
  private final Map<State, List<State>> successors = new HashMap<>();
  private int rewrites;

  private ShortRuns(Model model) {
    steps = new Steps(model);
  }

  /**
   * Returns some hundreds, by rising length: each path, with the deadlock that it may end in, and
   * with each loop that one more step closes.
   */
  public static List<Timeline> of(Model model) {
    return new ShortRuns(model).from(model.initial());
  }

  private List<Timeline> from(Bigraph initial) {
    List<Timeline> runs = new ArrayList<>();
    Deque<List<State>> paths = new ArrayDeque<>();
    paths.add(List.of(known(steps.settled(initial))));
    while (!paths.isEmpty() && runs.size() < MOST_RUNS && rewrites < MOST_REWRITES) {
      List<State> path = paths.remove();
      List<State> next = successors.computeIfAbsent(path.get(path.size() - 1), this::expand);
      runs.add(next.isEmpty() ? Timeline.counted(path).deadlocked() : Timeline.counted(path));
      for (int loop = 0; loop < path.size(); loop++) {
        if (next.contains(path.get(loop))) {
          runs.add(Timeline.lasso(path, loop));
        }
      }
      if (path.size() <= MOST_STEPS) {
        next.forEach(state -> paths.add(Stream.concat(path.stream(), Stream.of(state)).toList()));
      }
    }
    return runs;
  }

  private List<State> expand(State state) {
    List<State> next = steps.from(state.bigraph()).stream().map(step -> known(step.get())).toList();
    rewrites += next.size();
    return next.stream().distinct().toList();
  }

  private State known(Bigraph bigraph) {
    for (State state : states) {
      if (state.bigraph().nodes() == bigraph.nodes()
          && Isomorphism.equal(state.bigraph(), bigraph)) {
        return state;
      }
    }
    State state = new State(bigraph);
    states.add(state);
    return state;
  }
}
