package org.dbam.analysis;

import java.util.List;
import org.dbam.analysis.internal.explore.Exploration;
import org.dbam.analysis.internal.explore.Purpose;
import org.dbam.analysis.internal.explore.StateGraph;
import org.dbam.analysis.internal.logic.Specification;
import org.dbam.analysis.internal.ltl.Decidability;
import org.dbam.analysis.internal.ltl.Inquiry;
import org.dbam.reaction.DefectiveModelException;
import org.dbam.rules.ModelException;

/**
 * Decides properties on every run of a model.
 *
 * <pre>{@code
 * Checker.Result result = Checker.of(properties).maxStates(100_000).check();
 * Verdict verdict = result.of("safe").verdict();
 * }</pre>
 *
 * <p>The state space is explored breadth first, once for all properties and only as far as they
 * need, so a violation is found even if there are infinitely many states. Weights are ignored, but
 * no run takes a transition of weight 0. Time is linear in the states and transitions, and at worst
 * exponential in a formula. The result is the same on every run and for any number of threads. Only
 * {@link #stop} may be called from another thread.
 */
public final class Checker {
  /**
   * What a check has found.
   *
   * @param conclusions one for each property, in the order of the text
   * @param states how far into the state space the check had to go, in states
   * @param stopped whether it was stopped or interrupted
   */
  public record Result(List<Conclusion> conclusions, int states, boolean stopped) {
    /** Copies the list. */
    public Result {
      conclusions = List.copyOf(conclusions);
    }

    /**
     * Returns the conclusion about one property.
     *
     * @throws IllegalArgumentException if there is none of that name
     */
    public Conclusion of(String property) {
      return conclusions.stream()
          .filter(conclusion -> conclusion.property().equals(property))
          .findFirst()
          .orElseThrow(() -> new IllegalArgumentException("there is no property " + property));
    }
  }

  private final Specification specification;
  private int maxStates = Integer.MAX_VALUE;
  private int threads = Runtime.getRuntime().availableProcessors();
  private Explorer.Listener listener = (done, found) -> {};
  private volatile boolean stopped;

  private Checker(Specification specification) {
    this.specification = specification;
  }

  /**
   * Returns a checker that uses every core, and has no limit but memory.
   *
   * @throws ModelException if a property needs what a state space does not keep: the identity of a
   *     node from one state to another, or time other than a whole number of reactions. It names
   *     all such properties, which {@link PropertyFile#only} can leave out.
   */
  public static Checker of(PropertyFile properties) {
    Decidability.demand(properties.specification());
    return new Checker(properties.specification());
  }

  /** Limits the number of states. What they do not decide is {@link Verdict#UNKNOWN}. */
  public Checker maxStates(int maxStates) {
    this.maxStates = Explorer.positive(maxStates, "states");
    return this;
  }

  /** Sets the most threads to use, the caller's included. */
  public Checker threads(int threads) {
    this.threads = Explorer.positive(threads, "threads");
    return this;
  }

  /** Sets the one listener, which hears how far the exploration is. */
  public Checker onProgress(Explorer.Listener listener) {
    this.listener = listener;
    return this;
  }

  /**
   * Checks until each property is decided, the limit is reached, or it is stopped or interrupted.
   *
   * @throws DefectiveModelException if in a state that it comes to the weights add up to zero or to
   *     infinity, or instantaneous rules do not come to rest
   * @throws ModelException if arithmetic fails there in an open rule. If it does in a property,
   *     that is the {@linkplain Conclusion#fault fault} of that one alone.
   */
  public Result check() {
    Exploration exploration =
        new Exploration(
            specification.model(), Purpose.RUNS, maxStates, threads, listener, () -> stopped);
    try (StateGraph graph = new StateGraph(exploration)) {
      return new Inquiry(specification, graph, maxStates).run();
    }
  }

  /** Makes {@link #check} return what it has found, now or as soon as it is called. */
  public void stop() {
    stopped = true;
  }
}
