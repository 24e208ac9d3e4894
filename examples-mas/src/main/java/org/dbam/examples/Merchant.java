package org.dbam.examples;

import org.dbam.reaction.Agent;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.Move;

/**
 * A shop in the market. It asks well above its cost at first, less when it is refused, and more
 * after a deal. It closes when it has sold out.
 */
public final class Merchant implements ExecutionPolicy {
  private static final String MARGIN = "margin";
  private static final int WIDEST_MARGIN = 4;

  /** Makes the policy, which serves every shop. */
  public Merchant() {}

  /** A turn works down from the asking price, for as long as buyers refuse. */
  @Override
  public double preference(Agent self, Move move) {
    if (!move.is("sell")) {
      return 0;
    }
    return 0 <= profit(move) && profit(move) <= margin(self) ? (double) profit(move) : NEVER;
  }

  @Override
  public boolean accepts(Agent self, Move move) {
    return !move.is("sell") || profit(move) >= margin(self);
  }

  @Override
  public void refused(Agent self, Move move) {
    if (move.is("sell")) {
      self.remember(MARGIN, (double) Math.max(profit(move) - 1, 0));
    }
  }

  @Override
  public void fired(Agent self, Move move) {
    if (move.is("sell")) {
      self.remember(MARGIN, (double) Math.min(profit(move) + 1, WIDEST_MARGIN));
    }
  }

  private static long margin(Agent self) {
    return (long) self.recall(MARGIN, WIDEST_MARGIN);
  }

  private static long profit(Move sale) {
    return sale.argument(0).asLong() - sale.node("Shop").argument(0).asLong();
  }
}
