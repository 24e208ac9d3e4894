package org.dbam.examples;

import org.dbam.reaction.Agent;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.Move;

/**
 * A building that lets nobody in or out while anyone in it is ill. Rates choose the moves of an
 * epidemic, so the building only votes.
 */
public final class Quarantine implements ExecutionPolicy {
  private static final String ILL = "ill";

  /** Makes the policy, which serves every building. */
  public Quarantine() {}

  @Override
  public boolean accepts(Agent self, Move move) {
    return !move.is("travel") || self.recall(ILL, 0) == 0;
  }

  @Override
  public void fired(Agent self, Move move) {
    if (move.is("fall_ill")) {
      self.remember(ILL, self.recall(ILL, 0) + 1);
    } else if (move.is("recover")) {
      self.remember(ILL, self.recall(ILL, 0) - 1);
    }
  }
}
