package org.dbam.reaction.internal.policy;

import java.util.Set;
import java.util.stream.Collectors;
import org.dbam.core.Model;
import org.dbam.core.Rule;
import org.dbam.reaction.Agent;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.Move;

/**
 * Proposes the rule that the process has gone longest without. No process starves, because each has
 * a turn in every cycle. No rule does, because a turn sees a move of each rule that has one. Among
 * the instances of a family it is fair to those that it sees.
 *
 * @param families the names of the rules whose instances are listed
 */
record FairPolicy(Set<String> families) implements ExecutionPolicy {
  /** A key of the memory that is not the name of a rule. */
  private static final String FIRINGS = "#firings";

  @Override
  public String name() {
    return "fair";
  }

  @Override
  public ExecutionPolicy configure(String argument, Model model) {
    ExecutionPolicy.super.configure(argument, model);
    return new FairPolicy(
        model.rules().stream()
            .filter(rule -> !rule.isOpen() && !rule.arguments().isEmpty())
            .map(Rule::name)
            .collect(Collectors.toUnmodifiableSet()));
  }

  @Override
  public int attention(String rule) {
    return families.contains(rule) ? 64 : 4;
  }

  @Override
  public boolean votes() {
    return false;
  }

  /** The instance only breaks ties, so that a large family gets no more turns than one rule. */
  @Override
  public double preference(Agent self, Move move) {
    Rule rule = move.rule();
    double instance = families.contains(rule.name()) ? self.recall(rule.toString(), 0) : 0;
    return -self.recall(rule.name(), 0) - instance / (self.recall(FIRINGS, 0) + 1);
  }

  @Override
  public void fired(Agent self, Move move) {
    double firings = self.recall(FIRINGS, 0) + 1;
    self.remember(FIRINGS, firings);
    self.remember(move.rule().name(), firings);
    if (families.contains(move.rule().name())) {
      self.remember(move.rule().toString(), firings);
    }
  }
}
