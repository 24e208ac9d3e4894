package org.dbam.reaction.internal.policy;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.dbam.core.Model;
import org.dbam.core.Rule;
import org.dbam.reaction.Agent;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.Move;

/**
 * Proposes the process's move of least cost. That takes a look at every placing of a rule whose
 * instances differ in cost, and at a few of any other.
 */
final class CheapestPolicy implements ExecutionPolicy {
  private final Costs costs;
  private final Set<String> uneven = new HashSet<>();

  CheapestPolicy() {
    costs = Costs.ARGUMENTS;
  }

  private CheapestPolicy(Costs costs, Model model) {
    this.costs = costs;
    Map<String, Double> first = new HashMap<>();
    for (Rule rule : model.rules()) {
      double cost = costs.of(rule);
      if (cost != first.computeIfAbsent(rule.name(), name -> cost) || isOpenInCost(rule)) {
        uneven.add(rule.name());
      }
    }
  }

  @Override
  public String name() {
    return "cheapest";
  }

  @Override
  public ExecutionPolicy configure(String argument, Model model) {
    return new CheapestPolicy(
        argument.isEmpty() ? Costs.ARGUMENTS : CostList.parse(argument, model), model);
  }

  @Override
  public int attention(String rule) {
    return uneven.contains(rule) ? ALL : ExecutionPolicy.super.attention(rule);
  }

  @Override
  public boolean votes() {
    return false;
  }

  @Override
  public double preference(Agent self, Move move) {
    return -costs.of(move.rule());
  }

  private boolean isOpenInCost(Rule rule) {
    return rule.isOpen()
        && (costs.readsArgumentsOf(rule.name())
            || IntStream.range(0, rule.redex().nodes())
                .filter(rule::isOpenAt)
                .anyMatch(n -> costs.readsArgumentsOf(rule.redex().control(n).family().name())));
  }
}
