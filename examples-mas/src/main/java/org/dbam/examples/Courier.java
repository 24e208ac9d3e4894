package org.dbam.examples;

import static org.dbam.core.Bigraph.id;
import static org.dbam.core.Bigraph.par;

import org.dbam.core.Bigraph;
import org.dbam.core.Family;
import org.dbam.reaction.Agent;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.Move;

/**
 * A robot in the warehouse. It takes the shortest way to bring some parcel to the bay that ordered
 * it, and delivers it there. It knows no map: the machine looks ahead by the model's rules.
 */
public final class Courier implements ExecutionPolicy {
  /** {@code Robot.(Parcel{o} | id) | Bay.Order{o}}. */
  private static final Bigraph ARRIVED =
      par(
          Family.of("Robot", 0).ion().holding(Family.atomic("Parcel", 1).ion("o"), id()),
          Family.of("Bay", 0).ion().holding(Family.atomic("Order", 1).ion("o")));

  private static final int STEPS_AHEAD = 10;

  /** Makes the policy, which serves every robot. */
  public Courier() {}

  @Override
  public int sight() {
    return 256;
  }

  @Override
  public double preference(Agent self, Move move) {
    // The goal is the state before a delivery, since afterwards nothing is left to show for it.
    if (move.is("deliver")) {
      return 1;
    }
    return self.prospect(move, ARRIVED, STEPS_AHEAD) == Agent.Prospect.STRAYS ? NEVER : 0;
  }

  /** The environment owns the aisles, and would otherwise drive the robot about at random. */
  @Override
  public boolean accepts(Agent self, Move move) {
    return !move.is("drive") || self.proposed(move);
  }
}
