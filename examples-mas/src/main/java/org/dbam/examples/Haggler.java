package org.dbam.examples;

import org.dbam.reaction.Agent;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.Move;

/** A buyer in the market. It bids 1 at first, more when it is refused, and less after a deal. */
public final class Haggler implements ExecutionPolicy {
  private static final String BID = "bid";

  /** Makes the policy, which serves every buyer. */
  public Haggler() {}

  /** A turn works up from the bid, for as long as shops refuse. */
  @Override
  public double preference(Agent self, Move move) {
    return bid(self) <= price(move) && price(move) <= limit(move) ? (double) -price(move) : NEVER;
  }

  @Override
  public boolean accepts(Agent self, Move move) {
    return price(move) <= bid(self);
  }

  @Override
  public void refused(Agent self, Move move) {
    self.remember(BID, (double) Math.min(price(move) + 1, limit(move)));
  }

  @Override
  public void fired(Agent self, Move move) {
    self.remember(BID, (double) Math.max(price(move) - 1, 1));
  }

  private static long bid(Agent self) {
    return (long) self.recall(BID, 1);
  }

  private static long limit(Move move) {
    return move.node("Buyer").argument(0).asLong();
  }

  /** A sale is the only move that touches a buyer. */
  private static long price(Move move) {
    return move.argument(0).asLong();
  }
}
