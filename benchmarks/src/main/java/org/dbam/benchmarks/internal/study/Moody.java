package org.dbam.benchmarks.internal.study;

import org.dbam.reaction.Agent;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.Move;

/**
 * A policy that votes and keeps memory: it counts its moves, and refuses some at random. The count
 * does not sway its vote, or the busier agents of a small population would behave otherwise than
 * those of a large one.
 */
final class Moody implements ExecutionPolicy {
  private static final int VOTES_PER_REFUSAL = 10;

  @Override
  public boolean accepts(Agent self, Move move) {
    return self.random().nextInt(VOTES_PER_REFUSAL) != 0;
  }

  @Override
  public void fired(Agent self, Move move) {
    self.remember("moves", self.recall("moves", 0) + 1);
  }
}
