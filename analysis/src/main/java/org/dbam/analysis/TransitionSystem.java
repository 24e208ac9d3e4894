package org.dbam.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.dbam.analysis.internal.explore.Chart;
import org.dbam.analysis.internal.match.Predicates;
import org.dbam.analysis.internal.match.Specimen;
import org.dbam.analysis.internal.state.Codebook;
import org.dbam.core.Action;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.core.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Numbered states of a model, and the transitions between them: a state space, or the chain of one
 * run. It is immutable, and takes 16 bytes for each transition.
 *
 * <p>State 0 is the initial one. The states up to some number are <em>expanded</em>, and have all
 * their transitions. The rest have none, because nobody has looked.
 */
public final class TransitionSystem {
  private final Model model;
  private final List<Supplier<Bigraph>> states;
  private final List<BitSet> labelled;
  private final int[] firstTransitions;
  private final int[] targets;
  private final double[] weights;
  private final List<@Nullable Action> actions;

  /** Copies a chart. */
  TransitionSystem(Model model, Chart chart) {
    this.model = model;
    states = List.copyOf(chart.states());
    labelled = new ArrayList<>();
    for (BitSet set : chart.labelled()) {
      labelled.add((BitSet) set.clone());
    }
    firstTransitions = chart.firstTransitions().toIntArray();
    targets = chart.targets().toIntArray();
    weights = chart.weights().toDoubleArray();
    actions = new ArrayList<>(chart.actions());
  }

  /** Starts a system without states, in time linear in the model. */
  public static Builder builder(Model model) {
    return new Builder(model);
  }

  /** Returns the model, which has the kind, the predicates and the rewards. */
  public Model model() {
    return model;
  }

  /** Returns the number of states, which is at least 1. */
  public int states() {
    return states.size();
  }

  /** Returns the number of states that are expanded, which are the first. */
  public int expanded() {
    return firstTransitions.length - 1;
  }

  /** Returns whether every state is expanded. */
  public boolean isComplete() {
    return expanded() == states();
  }

  /** Returns the number of transitions. */
  public int transitions() {
    return targets.length;
  }

  /** Returns a state, which may be unpacked at each call. */
  public Bigraph state(int state) {
    return states.get(state).get();
  }

  /** Returns the transitions out of a state, sorted by the action's name and then by target. */
  public List<Transition> transitionsFrom(int state) {
    if (Objects.checkIndex(state, states()) >= expanded()) {
      return List.of();
    }
    return IntStream.range(firstTransitions[state], firstTransitions[state + 1])
        .mapToObj(index -> new Transition(targets[index], weights[index], actions.get(index)))
        .toList();
  }

  /** Returns whether a state is expanded and has no transition. */
  public boolean isDeadlock(int state) {
    return Objects.checkIndex(state, states()) < expanded()
        && firstTransitions[state] == firstTransitions[state + 1];
  }

  /** Returns the predicates that hold in a state, in the order of the model. */
  public List<Predicate> labels(int state) {
    Objects.checkIndex(state, states());
    return IntStream.range(0, labelled.size())
        .filter(predicate -> labelled.get(predicate).get(state))
        .mapToObj(model.predicates()::get)
        .toList();
  }

  /**
   * Returns in ascending order the states that a predicate labels, given its place in the model.
   */
  public IntStream statesLabelled(int predicate) {
    return labelled.get(predicate).stream();
  }

  /**
   * Collects states, and expands them in the order of their numbers. A part that does not fit
   * causes an {@link IllegalArgumentException}.
   */
  public static final class Builder {
    private static final Comparator<Transition> ORDER =
        Comparator.comparing(Builder::actionName).thenComparingInt(Transition::target);

    private final Model model;
    private final Chart chart;
    private final Specimen specimen;
    private final Predicates predicates;

    private Builder(Model model) {
      this.model = model;
      chart = Chart.empty(model.predicates().size());
      specimen = new Specimen(model, new Codebook(model.initial()));
      predicates = new Predicates(model.predicates(), specimen);
    }

    /**
     * Adds a state of the model, finds the predicates that hold in it, and returns its number. The
     * state is kept as it is, and is not compared with the others.
     */
    public int addState(Bigraph state) {
      specimen.load(model.withInitial(state).initial());
      return chart.addState(() -> state, predicates.holding());
    }

    /**
     * Gives the first state that is not expanded all its transitions, which makes it a deadlock if
     * there are none. Their targets may be added later.
     */
    public Builder expand(List<Transition> transitions) {
      List<Transition> sorted = new ArrayList<>(transitions);
      sorted.sort(ORDER);
      for (int index = 0; index < sorted.size(); index++) {
        if ((sorted.get(index).action() != null) != model.kind().hasActions()) {
          throw new IllegalArgumentException(
              "a transition has an action just if the model has any");
        }
        if (index > 0 && ORDER.compare(sorted.get(index - 1), sorted.get(index)) == 0) {
          throw new IllegalArgumentException("two transitions have the same action and target");
        }
      }
      for (Transition transition : sorted) {
        chart.addTransition(transition.target(), transition.weight(), transition.action());
      }
      chart.endTransitions();
      return this;
    }

    /** Returns the system, having checked that it has every state that it mentions. */
    public TransitionSystem build() {
      int highest =
          Math.max(
              chart.firstTransitions().size() - 2, chart.targets().intStream().max().orElse(0));
      if (highest >= chart.states().size()) {
        throw new IllegalArgumentException("state " + highest + " has not been added");
      }
      return new TransitionSystem(model, chart);
    }

    private static String actionName(Transition transition) {
      Action action = transition.action();
      return action == null ? "" : action.name();
    }
  }
}
