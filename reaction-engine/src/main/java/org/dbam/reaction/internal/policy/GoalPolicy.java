package org.dbam.reaction.internal.policy;

import java.util.List;
import java.util.stream.Collectors;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.core.Predicate;
import org.dbam.reaction.Agent;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.Move;

/**
 * Proposes the first step of a shortest way to a state where a predicate holds. A process that sees
 * a way, but has no part in its first step, lets its turn pass. So does one whose moves would all
 * undo the goal. One that sees no way moves at random.
 */
final class GoalPolicy implements ExecutionPolicy {
  private static final int STEPS = 12;

  private final Bigraph goal;
  private final int steps;

  GoalPolicy() {
    this(Bigraph.merge(0), STEPS);
  }

  private GoalPolicy(Bigraph goal, int steps) {
    this.goal = goal;
    this.steps = steps;
  }

  @Override
  public String name() {
    return "goal";
  }

  /** Reads {@code PRED} or {@code PRED,STEPS}. */
  @Override
  public ExecutionPolicy configure(String argument, Model model) {
    String[] parts = argument.split(",", 2);
    List<Predicate> all = model.predicates();
    Predicate named =
        all.stream()
            .filter(predicate -> predicate.label().equals(parts[0].strip()))
            .findFirst()
            .orElseThrow(() -> unknown(parts[0], all));
    if (parts.length > 1 && !parts[1].strip().matches("[1-9]\\d{0,5}")) {
      throw new IllegalArgumentException(
          "'%s' is not a number of steps to look ahead, as in goal:%s,20"
              .formatted(parts[1], named.label()));
    }
    return new GoalPolicy(
        named.pattern(), parts.length > 1 ? Integer.parseInt(parts[1].strip()) : STEPS);
  }

  @Override
  public int attention(String rule) {
    return 1024;
  }

  @Override
  public int sight() {
    return 1024;
  }

  @Override
  public boolean votes() {
    return false;
  }

  @Override
  public double preference(Agent self, Move move) {
    return self.prospect(move, goal, steps) == Agent.Prospect.STRAYS ? NEVER : 0;
  }

  private static IllegalArgumentException unknown(String name, List<Predicate> all) {
    String cause =
        name.isEmpty()
            ? "it needs a predicate, as in goal:PRED"
            : "there is no predicate '%s'".formatted(name);
    String known =
        all.isEmpty()
            ? "none"
            : all.stream().map(Predicate::label).collect(Collectors.joining(", "));
    return new IllegalArgumentException("%s; the model's preds list %s".formatted(cause, known));
  }
}
