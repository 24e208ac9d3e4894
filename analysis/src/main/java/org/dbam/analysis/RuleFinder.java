package org.dbam.analysis;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dbam.analysis.internal.match.Specimen;
import org.dbam.analysis.internal.rewrite.Rulebook;
import org.dbam.analysis.internal.state.Codebook;
import org.dbam.analysis.internal.state.Form;
import org.dbam.analysis.internal.state.Slate;
import org.dbam.analysis.internal.state.Workbench;
import org.dbam.core.Action;
import org.dbam.core.Model;
import org.dbam.core.Rule;

/**
 * Finds the rules behind the transitions of a state space, which an {@link Explorer} does not keep.
 * A state costs about what it did to explore. One thread at a time may use a finder.
 */
public final class RuleFinder {
  private final TransitionSystem system;
  private final Specimen source;
  private final Workbench target;
  private final Rulebook rules;

  private RuleFinder(TransitionSystem system) {
    this.system = system;
    Model model = system.model();
    source = new Specimen(model, new Codebook(model.initial()));
    target = source.newWorkbench();
    rules = new Rulebook(model, source, () -> {});
  }

  /** Compiles the model of a system. */
  public static RuleFinder of(TransitionSystem system) {
    return new RuleFinder(system);
  }

  /**
   * Returns each transition out of a state, in their order, with the instances of the ordinary
   * rules that make it.
   */
  public Map<Transition, List<Rule>> rulesFrom(int state) {
    List<Transition> transitions = system.transitionsFrom(state);
    Map<Form, Set<Rule>> successors = transitions.isEmpty() ? Map.of() : successors(state);
    Map<Transition, List<Rule>> found = new LinkedHashMap<>();
    for (Transition transition : transitions) {
      Action action = transition.action();
      found.put(
          transition,
          successors.getOrDefault(form(transition.target()), Set.of()).stream()
              .filter(rule -> action == null || action.rules().contains(rule.name()))
              .toList());
    }
    return found;
  }

  /**
   * Loads the state by its form, as an exploration does, since settling may depend on the order.
   */
  private Map<Form, Set<Rule>> successors(int state) {
    source.load(form(state));
    Map<Form, Set<Rule>> successors = new HashMap<>();
    rules.list(
        (move, nodes, links, occurrences) -> {
          Slate slate = target.slate();
          slate.copyFrom(source.slate());
          move.fire(slate, nodes, links);
          rules.settle(slate);
          successors.computeIfAbsent(target.form(), form -> new LinkedHashSet<>()).add(move.rule());
        });
    return successors;
  }

  private Form form(int state) {
    target.load(system.state(state));
    return target.form();
  }
}
