package org.dbam.reaction;

import org.dbam.core.Model;

/**
 * How a process behaves in its two roles (§4.2): which of its own moves it proposes, and how it
 * votes on a move that touches what it owns. A policy narrows what happens, and can never make a
 * run that the model does not allow.
 *
 * <p>In a {@code brs}, processes take turns. In each cycle every process that has a move gets one
 * turn, in random order. It looks at some of the moves that match a node of its own, and proposes
 * them in order of {@link #preference} until one is {@linkplain #accepts accepted} by all whom it
 * touches. Where weights or rates choose the moves, policies only vote. Instantaneous reactions are
 * neither proposed nor voted on.
 *
 * <pre>{@code
 * public final class Thrifty implements ExecutionPolicy {
 *   public double preference(Agent self, Move move) {
 *     return -move.argument(0).asDouble();
 *   }
 *
 *   public boolean accepts(Agent self, Move move) {
 *     return self.recall("spent", 0) + move.argument(0).asDouble() <= 100;
 *   }
 *
 *   public void fired(Agent self, Move move) {
 *     self.remember("spent", self.recall("spent", 0) + move.argument(0).asDouble());
 *   }
 * }
 * }</pre>
 *
 * <p>One policy serves many processes, members and machines at once, so it must not change once it
 * is configured. What a process has to remember goes in its {@link Agent}, which follows it from
 * member to member. Calls for one process never overlap, and between its consent to a move and the
 * outcome it consents to no other. No method may block. If one throws or returns nonsense, the run
 * stops between two reactions with a {@link PluginException}.
 *
 * <p>{@link java.util.ServiceLoader} finds the policies that can be chosen by name.
 */
public interface ExecutionPolicy {
  /** The preference for a move that the process does not propose, though it may accept it. */
  double NEVER = Double.NEGATIVE_INFINITY;

  /** The most attention that there is: about a million placings of one rule in one turn. */
  int ALL = 1 << 20;

  /**
   * Returns the name by which users choose it, which is made of letters, digits, {@code -} and
   * {@code _}. By default that is the simple name of its class.
   */
  default String name() {
    return getClass().getName().replaceFirst(".*[.$]", "");
  }

  /**
   * Returns the policy to use when this one has been chosen as {@code name} or {@code
   * name:argument}. By default that is this one, which takes no argument.
   *
   * @param argument what follows the colon, or the empty string
   * @throws IllegalArgumentException if the argument or the model does not suit it, saying why
   */
  default ExecutionPolicy configure(String argument, Model model) {
    if (!argument.isEmpty()) {
      throw new IllegalArgumentException("it takes no argument");
    }
    return this;
  }

  /**
   * Returns how many placings of a rule a process looks at in a turn, which is what the turn costs.
   * If it has no more than that it sees them all, and otherwise a random sample that is never
   * empty. With 0 it does not propose the rule. The default is 16. It is asked once for each rule.
   *
   * @param rule the name, without arguments
   */
  default int attention(String rule) {
    return 16;
  }

  /**
   * Returns how many of the nodes around it a process can see, for {@link Agent#prospect}. They are
   * gathered at each turn. The default is 0. It is asked once.
   */
  default int sight() {
    return 0;
  }

  /**
   * Returns how much a process wants to propose one of its moves, or {@link #NEVER}. The greatest
   * is proposed first, and equals in random order. By default all are equal.
   */
  default double preference(Agent self, Move move) {
    return 0;
  }

  /**
   * Says whether the policy votes. If it does not, a process hears only of the moves that it
   * proposed, and {@link #accepts} is never called, which is faster. It is asked once.
   */
  default boolean votes() {
    return true;
  }

  /**
   * Votes on a move that matches, moves or removes a node of the process, whoever proposed it: the
   * process itself votes too. One refusal is a veto. Consent does not mean that the move will fire,
   * and the same move may be put to the vote again. By default the answer is yes.
   */
  default boolean accepts(Agent self, Move move) {
    return true;
  }

  /** Tells a process that a move which it proposed or accepted takes effect. */
  default void fired(Agent self, Move move) {}

  /** Tells a process that a move which it proposed has been vetoed by another. */
  default void refused(Agent self, Move move) {}
}
