package org.dbam.cli.internal.report;

import static org.dbam.cli.internal.report.Prose.count;
import static org.dbam.cli.internal.report.Prose.number;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dbam.analysis.TransitionSystem;
import org.dbam.core.Predicate;

/**
 * The size of a state space, its deadlocks and its labels.
 *
 * @param atLimit whether it has as many states as {@code -M} allows
 */
public record FullReport(TransitionSystem system, boolean atLimit, double seconds)
    implements Report {
  /** Returns what has to be said if the search was cut short. */
  public Optional<String> warning() {
    if (system.isComplete()) {
      return Optional.empty();
    }
    String cause = atLimit ? "-M " + system.states() + " cut the search short" : "interrupted";
    return Optional.of(
        "dbam: WARNING: THE STATE SPACE IS INCOMPLETE: "
            + cause
            + ", with "
            + count(system.states() - system.expanded(), "state")
            + " not expanded.\nCounts and exports cover only what was found."
            + (atLimit ? " Raise -M for the rest." : ""));
  }

  @Override
  public Page text() {
    String found =
        String.format(
            Locale.ROOT,
            "%s and %s in %.3f s.",
            count(system.states(), "state"),
            count(system.transitions(), "transition"),
            seconds);
    Page page = new Page((system.isComplete() ? "Complete: " : "INCOMPLETE: ") + found);
    if (!system.isComplete()) {
      page.fact("unexpanded", "the states from " + system.expanded() + " on");
    }
    return page.fact("deadlocks", describeDeadlocks()).table("predicate", "states", labelled());
  }

  @Override
  public JsonObject json() {
    return new JsonObject()
        .put("states", system.states())
        .put("transitions", system.transitions())
        .put("complete", system.isComplete())
        .put("deadlocks", deadlocks().count())
        .put("seconds", seconds)
        .put("preds", labelled());
  }

  private String describeDeadlocks() {
    List<String> states = deadlocks().mapToObj(Integer::toString).toList();
    if (states.isEmpty()) {
      return system.isComplete() ? "none" : "none so far";
    }
    String which = states.size() == 1 ? "state " : "states ";
    return number(states.size()) + " (" + which + Prose.list(states) + ")";
  }

  private IntStream deadlocks() {
    return IntStream.range(0, system.states()).filter(system::isDeadlock);
  }

  /** Returns the number of states in which each predicate holds. */
  public Map<String, Long> labelled() {
    Map<String, Long> counts = new LinkedHashMap<>();
    List<Predicate> predicates = system.model().predicates();
    for (int index = 0; index < predicates.size(); index++) {
      counts.put(predicates.get(index).label(), system.statesLabelled(index).count());
    }
    return counts;
  }
}
