package org.dbam.analysis;

import org.dbam.analysis.internal.explore.Exploration;
import org.dbam.analysis.internal.explore.Purpose;
import org.dbam.core.Model;
import org.dbam.reaction.DefectiveModelException;

/**
 * Builds the state space of a model, up to the equality of states, breadth first.
 *
 * <pre>{@code
 * TransitionSystem space = Explorer.of(model).maxStates(100_000).explore();
 * }</pre>
 *
 * <p>The result is the same on every run and for any number of threads, numbers included. A match
 * costs time about linear in the state, whatever the number of states, and a state is kept in a few
 * bytes for each node. Only {@link #stop} may be called from another thread.
 */
public final class Explorer {
  /** Hears how far the search is, on any of its threads but on one at a time. */
  @FunctionalInterface
  public interface Listener {
    /** Takes the number of states that have been dealt with, and of those that are known. */
    void advanced(int done, int found);
  }

  private final Model model;
  private int maxStates = Integer.MAX_VALUE;
  private int threads = Runtime.getRuntime().availableProcessors();
  private Listener listener = (done, found) -> {};
  private volatile boolean stopped;

  private Explorer(Model model) {
    this.model = model;
  }

  /** Returns an explorer that uses every core, and has no limit but memory. */
  public static Explorer of(Model model) {
    return new Explorer(model);
  }

  /**
   * Limits the number of states. If there are more, the result has exactly this many, and the first
   * state with a successor beyond them is the first that is not expanded.
   */
  public Explorer maxStates(int maxStates) {
    this.maxStates = positive(maxStates, "states");
    return this;
  }

  /** Sets the most threads to use, the caller's included. */
  public Explorer threads(int threads) {
    this.threads = positive(threads, "threads");
    return this;
  }

  /** Sets the one listener. */
  public Explorer onProgress(Listener listener) {
    this.listener = listener;
    return this;
  }

  /**
   * Explores until nothing is left, the limit is reached, or it is stopped or interrupted.
   *
   * @throws DefectiveModelException if in some state the weights add up to zero or to infinity, or
   *     instantaneous rules do not come to rest
   */
  public TransitionSystem explore() {
    Exploration exploration =
        new Exploration(model, Purpose.SPACE, maxStates, threads, listener, () -> stopped);
    return new TransitionSystem(model, exploration.run());
  }

  /** Makes {@link #explore} return what it has found, now or as soon as it is called. */
  public void stop() {
    stopped = true;
  }

  static int positive(int number, String what) {
    if (number < 1) {
      throw new IllegalArgumentException("the number of " + what + " must be at least 1");
    }
    return number;
  }
}
