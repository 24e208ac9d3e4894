package org.dbam.cli.internal.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.dbam.analysis.Transition;
import org.dbam.analysis.TransitionSystem;
import org.dbam.cli.internal.picture.StateGraph;
import org.dbam.core.Action;
import org.dbam.core.Model;
import org.dbam.core.Rule;
import org.dbam.reaction.Machine;
import org.dbam.reaction.Reaction;
import org.dbam.reaction.Summary;
import org.dbam.reaction.Summary.Stop;
import org.jspecify.annotations.Nullable;

/**
 * One run as a transition system, in which step n leads from state n - 1 to state n. It must hear
 * the machine's reactions. Every state is gathered and kept, so a step costs the size of the state.
 */
public final class Chain implements Consumer<Reaction> {
  private final Model model;
  private final TransitionSystem.Builder system;
  private final List<Rule> fired = new ArrayList<>();
  private boolean deadlocked;

  /** The rule that began the step under way. Those that follow it are instantaneous. */
  private @Nullable Rule leader;

  public Chain(Model model) {
    this.model = model;
    system = TransitionSystem.builder(model);
  }

  @Override
  public void accept(Reaction reaction) {
    if (leader == null) {
      leader = reaction.rule();
    }
  }

  /** Begins in a machine's settled initial state, and returns the way to take it further. */
  public Stepper follow(Machine machine) {
    machine.run(0);
    system.addState(machine.state());
    return (more, until) -> {
      Summary summary = step(machine, Math.min(more, 1), until);
      for (long left = more - 1; left > 0 && summary.stopped() == Stop.STEPS; left--) {
        summary = step(machine, 1, until);
      }
      return summary;
    };
  }

  /**
   * Ends the chain. Its last state is a deadlock only if the run found it to be one, and so not
   * after a veto, where the model allows more.
   */
  public StateGraph finish() {
    return new StateGraph.Run(
        (deadlocked ? system.expand(List.of()) : system).build(), List.copyOf(fired));
  }

  private Summary step(Machine machine, long count, double until) {
    leader = null;
    Summary summary = machine.run(count, until);
    if (summary.reactions() > fired.size()) {
      Rule rule = Objects.requireNonNull(leader);
      fired.add(rule);
      double weight = model.kind() == Model.Kind.SBRS ? rule.weight() : 1;
      int target = system.addState(machine.state());
      system.expand(List.of(new Transition(target, weight, actionOf(rule))));
    }
    deadlocked = summary.stopped() == Stop.DEADLOCK;
    return summary;
  }

  private @Nullable Action actionOf(Rule rule) {
    return model.actions().stream()
        .filter(action -> action.rules().contains(rule.name()))
        .findFirst()
        .orElse(null);
  }
}
