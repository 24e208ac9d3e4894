package org.dbam.examples;

import org.dbam.core.Model;
import org.dbam.reaction.Agent;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.Move;

/**
 * A platoon that looks for company before it drives on, but refuses to grow beyond some number of
 * cars. That is 4, unless the policy is chosen as {@code Convoy:N}.
 */
public final class Convoy implements ExecutionPolicy {
  private final long longest;

  /** Makes the policy for platoons of up to 4 cars. */
  public Convoy() {
    this(4);
  }

  private Convoy(long longest) {
    this.longest = longest;
  }

  @Override
  public ExecutionPolicy configure(String argument, Model model) {
    if (argument.isEmpty()) {
      return this;
    }
    if (!argument.matches("[1-9]\\d{0,8}")) {
      throw new IllegalArgumentException(
          "'%s' is not a number of cars, as in Convoy:4".formatted(argument));
    }
    return new Convoy(Long.parseLong(argument));
  }

  @Override
  public double preference(Agent self, Move move) {
    return switch (move.rule().name()) {
      case "park", "detach" -> 2;
      case "join" -> accepts(self, move) ? 1 : NEVER;
      default -> 0;
    };
  }

  @Override
  public boolean accepts(Agent self, Move move) {
    return !move.is("join") || move.argument(0).asLong() + move.argument(1).asLong() <= longest;
  }
}
