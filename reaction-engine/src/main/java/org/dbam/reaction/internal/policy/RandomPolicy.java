package org.dbam.reaction.internal.policy;

import java.util.Map;
import org.dbam.core.Family;
import org.dbam.reaction.Agent;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.Move;
import org.dbam.reaction.Node;

/**
 * Has no preference, and refuses nothing. Where every process is like that, nobody needs a turn,
 * and the machine draws each occurrence with equal probability.
 *
 * @param choosers the kinds of agent that choose and do not vote. They could not stop a process
 *     that moved them about at random, so this one leaves their moves to them.
 */
record RandomPolicy(Map<Family, ExecutionPolicy> choosers) implements ExecutionPolicy {
  @Override
  public String name() {
    return "random";
  }

  /** One move would do, but for vetoes. */
  @Override
  public int attention(String rule) {
    return 4;
  }

  @Override
  public boolean votes() {
    return false;
  }

  @Override
  public double preference(Agent self, Move move) {
    for (Node node : move.nodes()) {
      ExecutionPolicy theirs = choosers.get(node.control().family());
      if (theirs != null && theirs.attention(move.rule().name()) > 0) {
        return NEVER;
      }
    }
    return 0;
  }
}
