package org.dbam.reaction.internal.plugin;

import static org.dbam.reaction.internal.plugin.Role.POLICY;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntSupplier;
import org.dbam.core.Model;
import org.dbam.core.Rule;
import org.dbam.reaction.Agent;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.Move;

/** A policy whose every answer makes sense, or else is a {@code PluginException}. */
public final class CheckedPolicy implements ExecutionPolicy {
  private final ExecutionPolicy policy;
  private final Map<String, Integer> attention = new HashMap<>();
  private final int sight;
  private final boolean votes;

  /** Asks the questions that are asked once. */
  public CheckedPolicy(ExecutionPolicy policy, Model model) {
    this.policy = policy;
    for (Rule rule : model.rules()) {
      attention.computeIfAbsent(
          rule.name(), name -> amount("attention", () -> policy.attention(name)));
    }
    sight = amount("sight", policy::sight);
    votes = amount("votes", () -> policy.votes() ? 1 : 0) == 1;
  }

  @Override
  public String name() {
    return POLICY.nameOf(policy);
  }

  @Override
  public int attention(String rule) {
    return attention.getOrDefault(rule, 0);
  }

  @Override
  public int sight() {
    return sight;
  }

  @Override
  public boolean votes() {
    return votes;
  }

  @Override
  public double preference(Agent self, Move move) {
    double preference;
    try {
      preference = policy.preference(self, move);
    } catch (Exception | Error e) {
      throw POLICY.threw(policy, "preference", e);
    }
    if (Double.isNaN(preference)) {
      throw POLICY.erred(policy, "preference", "it returned NaN for a move of " + move.rule());
    }
    return preference + 0.0;
  }

  @Override
  public boolean accepts(Agent self, Move move) {
    try {
      return !votes || policy.accepts(self, move);
    } catch (Exception | Error e) {
      throw POLICY.threw(policy, "accepts", e);
    }
  }

  @Override
  public void fired(Agent self, Move move) {
    try {
      policy.fired(self, move);
    } catch (Exception | Error e) {
      throw POLICY.threw(policy, "fired", e);
    }
  }

  @Override
  public void refused(Agent self, Move move) {
    try {
      policy.refused(self, move);
    } catch (Exception | Error e) {
      throw POLICY.threw(policy, "refused", e);
    }
  }

  private int amount(String method, IntSupplier question) {
    int amount;
    try {
      amount = question.getAsInt();
    } catch (Exception | Error e) {
      throw POLICY.threw(policy, method, e);
    }
    if (amount < 0) {
      throw POLICY.erred(policy, method, "it returned %d, which is negative".formatted(amount));
    }
    return Math.min(amount, ALL);
  }
}
