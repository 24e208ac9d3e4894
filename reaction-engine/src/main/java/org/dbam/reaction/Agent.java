package org.dbam.reaction;

import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;
import org.dbam.core.Value;

/**
 * A process, as its {@link ExecutionPolicy} sees it. It may be used only during the call that it is
 * passed to. The machine implements this, and may add methods in any release.
 */
public interface Agent {
  /**
   * The identity of the environment, which owns every node that has no head above it. It is one
   * agent, however many members hold those nodes.
   */
  long ENVIRONMENT = -1;

  /** What a move does for a goal, as far as an agent can see. */
  enum Prospect {
    /** It is the first step of a shortest way there, or the goal holds and it keeps that so. */
    LEADS,
    /** There is a way there, and no shortest one starts with this move; or it undoes the goal. */
    STRAYS,
    /** No way there was found. */
    UNKNOWN
  }

  /** Returns the identity of the node that heads the process, or {@link #ENVIRONMENT}. */
  long identity();

  /** Returns the control of that node. The environment has none. */
  Optional<Control> control();

  /**
   * Returns what the process remembers, to be read and changed. It is empty at first, lasts as long
   * as the process, and takes no null.
   */
  Map<String, Value> memory();

  /** Returns the number in the {@link #memory} under a key, or a default if there is nothing. */
  default double recall(String key, double otherwise) {
    Value value = memory().get(key);
    return value == null ? otherwise : value.asDouble();
  }

  /** Puts a number in the {@link #memory}. */
  default void remember(String key, double number) {
    memory().put(key, new Value.Real(number));
  }

  /** Returns a source of randomness that the run's seed fixes. */
  RandomGenerator random();

  /**
   * Looks up to so many steps ahead for a state in which a pattern occurs. One search serves all
   * the moves of a turn. It covers a few thousand states of what is in {@linkplain
   * ExecutionPolicy#sight sight}, as if there were nothing else and nobody would refuse. Outside a
   * turn, or without sight, the answer is {@link Prospect#UNKNOWN}.
   *
   * <p>If the pattern has a node of the same family as the agent's head, the agent first looks for
   * a way to be that node by moves of its own. Failing that, any moves and any occurrence will do.
   */
  Prospect prospect(Move move, Bigraph goal, int steps);

  /** Says whether a move is this process's own proposal. */
  default boolean proposed(Move move) {
    return move.proposer().isPresent() && move.proposer().getAsLong() == identity();
  }

  /** Says whether a node belongs to this process. */
  default boolean owns(Node node) {
    return node.process() == identity();
  }
}
