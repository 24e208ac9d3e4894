package org.example.starter;

import org.dbam.core.Model;
import org.dbam.reaction.Agent;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.Move;

/**
 * {@code quota:RULE,N}: an agent takes part in a rule as soon as it can, N times, and from then on
 * vetoes it, whoever proposes it.
 */
public final class Quota implements ExecutionPolicy {
  private static final String USED = "used";

  private final String rule;
  private final int limit;

  /** Makes the instance that {@code ServiceLoader} finds, which only has to be configured. */
  public Quota() {
    this("", 0);
  }

  private Quota(String rule, int limit) {
    this.rule = rule;
    this.limit = limit;
  }

  @Override
  public String name() {
    return "quota";
  }

  @Override
  public ExecutionPolicy configure(String argument, Model model) {
    if (!argument.matches("[^,]+,\\d{1,9}")) {
      throw new IllegalArgumentException("it needs a rule and a number, as in quota:pick_up,3");
    }
    String[] parts = argument.split(",", 2);
    if (model.rules().stream().noneMatch(known -> known.name().equals(parts[0]))) {
      throw new IllegalArgumentException("the model has no rule '" + parts[0] + "'");
    }
    return new Quota(parts[0], Integer.parseInt(parts[1]));
  }

  @Override
  public double preference(Agent self, Move move) {
    return move.is(rule) ? 1 : 0;
  }

  @Override
  public boolean accepts(Agent self, Move move) {
    return !move.is(rule) || self.recall(USED, 0) < limit;
  }

  /** One policy serves all agents, so the count is in the agent's memory, and not in a field. */
  @Override
  public void fired(Agent self, Move move) {
    if (move.is(rule)) {
      self.remember(USED, self.recall(USED, 0) + 1);
    }
  }
}
