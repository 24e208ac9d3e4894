package org.dbam.reaction.internal.policy;

import org.dbam.reaction.Agent;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.Move;

/**
 * Proposes the rule that the process has gone longest without. No process starves, because each has
 * a turn in every cycle. No rule does, because a turn sees a move of each rule that has one.
 */
final class FairPolicy implements ExecutionPolicy {
  /** A key of the memory that is not the name of a rule. */
  private static final String FIRINGS = "#firings";

  @Override
  public String name() {
    return "fair";
  }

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
    return -self.recall(move.rule().name(), 0);
  }

  @Override
  public void fired(Agent self, Move move) {
    double firings = self.recall(FIRINGS, 0) + 1;
    self.remember(FIRINGS, firings);
    self.remember(move.rule().name(), firings);
  }
}
