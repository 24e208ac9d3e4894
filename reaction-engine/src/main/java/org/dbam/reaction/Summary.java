package org.dbam.reaction;

import java.util.List;
import java.util.Map;
import org.dbam.core.Control;
import org.dbam.core.Predicate;

/**
 * What a machine has done since it started, and what its state is like now.
 *
 * @param reactions the steps: the reactions of ordinary classes, each with the settling after it
 * @param instantaneous the reactions of instantaneous classes
 * @param vetoes the times that a policy refused a move
 * @param time the model time in an {@code sbrs} or a fed run, and otherwise the number of steps
 * @param gaveUp whether it stopped as vetoed after a million refusals, with other moves untried
 * @param seconds the time spent reacting, without start-up and loading
 * @param rules the firings in the model's order, with the instances of a family under its bare name
 * @param controls the number of nodes of each control that occurs, in the signature's order
 * @param predicates those that hold, in the model's order
 * @param processes the number of processes that own a node
 */
public record Summary(
    long reactions,
    long instantaneous,
    long vetoes,
    double time,
    Stop stopped,
    boolean gaveUp,
    Scheduling scheduling,
    double seconds,
    Map<String, Long> rules,
    Map<Control, Long> controls,
    List<Predicate> predicates,
    long processes,
    List<Load> members,
    Traffic traffic) {

  /** Why a run ended. */
  public enum Stop {
    /** It took the steps that were asked for. */
    STEPS,
    /** It came to the model time that was asked for. */
    TIME,
    /** No rule matches. */
    DEADLOCK,
    /** The model allows a reaction, but the policies refuse every one. */
    VETOED,
    /** {@link Machine#pause} was called. Another run goes on from there. */
    PAUSED,
    /** {@link Machine#stop} was called. */
    INTERRUPTED,
    /** Its feed has ended. */
    FEED,
    /** Its {@linkplain Machine.Builder#watch monitor} has seen a property violated. */
    VIOLATION
  }

  /** Whether reactions were taken one at a time, and not by all members at once, and why. */
  public record Scheduling(boolean lockstep, String reason) {}

  /** The nodes that a member owns, and the reactions that it fired or proposed. */
  public record Load(long nodes, long reactions) {}

  /**
   * What went on between members.
   *
   * @param distributed the reactions that spanned members
   * @param aborts the draws that came to nothing because another reaction got in their way
   * @param migrations the nodes that rebalancing has moved to another member
   * @param recoveries the times that the run went back to its last epoch, because a member was lost
   */
  public record Traffic(
      long distributed,
      long aborts,
      long suggests,
      long retracts,
      long migrations,
      long recoveries) {}

  /** Returns the number of nodes in the state. */
  public long nodes() {
    return members.stream().mapToLong(Load::nodes).sum();
  }
}
