package org.dbam.analysis.internal.ltl;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.dbam.analysis.Checker;
import org.dbam.analysis.Conclusion;
import org.dbam.analysis.Verdict;
import org.dbam.analysis.internal.explore.StateGraph;
import org.dbam.analysis.internal.logic.Fault;
import org.dbam.analysis.internal.logic.Specification;
import org.dbam.analysis.internal.logic.Traits;
import org.dbam.core.internal.Words;

/** The searches for all the properties of a file, which take turns on one state graph. */
public final class Inquiry {
  /** The points that a search visits in one turn, so that an endless one holds up no other. */
  private static final int TURN = 16;

  private final Specification specification;
  private final StateGraph graph;
  private final int maxStates;
  private final List<Search> searches = new ArrayList<>();
  private boolean stopped;

  /** Prepares to check properties that have passed {@link Decidability}. */
  public Inquiry(Specification specification, StateGraph graph, int maxStates) {
    this.specification = specification;
    this.graph = graph;
    this.maxStates = maxStates;
    Observer observer = new Observer(specification, graph);
    Traits traits = new Traits();
    for (Specification.Property property : specification.properties()) {
      searches.add(new Search(Negation.of(property, traits), graph, observer));
    }
  }

  /** Searches until each property is decided, or can no longer be. */
  public Checker.Result run() {
    List<Search> open = new ArrayList<>(searches);
    try {
      while (!open.isEmpty()) {
        open.forEach(Inquiry::takeTurn);
        open.removeIf(Search::isOver);
      }
    } catch (CancellationException e) {
      open.stream().filter(search -> !search.isOver()).forEach(Search::abandon);
    }
    stopped = graph.isStopped();
    List<Conclusion> conclusions = new ArrayList<>();
    for (Specification.Property property : specification.properties()) {
      conclusions.add(conclude(property.name(), searches.get(conclusions.size())));
    }
    int states = searches.stream().mapToInt(Search::reached).max().orElse(0);
    return new Checker.Result(conclusions, states, stopped);
  }

  private static void takeTurn(Search search) {
    for (int point = 0; point < TURN && !search.isOver(); point++) {
      search.advance();
    }
  }

  private Conclusion conclude(String property, Search search) {
    Witness witness = search.witness();
    if (witness != null) {
      return new Conclusion(
          property,
          Verdict.VIOLATED,
          describe(witness),
          Narrator.tell(witness, specification.model(), graph),
          null);
    }
    Fault fault = search.fault();
    if (fault != null) {
      return new Conclusion(
          property, Verdict.UNKNOWN, fault.reason(), null, fault.located(specification, property));
    }
    if (!search.isPartial()) {
      return new Conclusion(property, Verdict.HOLDS, "no run violates it", null, null);
    }
    // A state gets all its successors or none, so the search may end well short of the limit.
    String reason =
        stopped
            ? "the search was stopped"
            : "going on would pass the limit of " + Words.count(maxStates, "state");
    return new Conclusion(property, Verdict.UNKNOWN, reason, null, null);
  }

  private static String describe(Witness witness) {
    int steps = witness.states().size() - 1;
    if (witness.loop().isPresent()) {
      int stem = witness.loop().getAsInt();
      return "a run repeats %s for ever, %s"
          .formatted(steps(steps - stem), stem == 0 ? "from the start" : "after " + steps(stem));
    }
    if (steps == 0) {
      return witness.deadlock() ? "the first state is a deadlock" : "the first state shows it";
    }
    return (witness.deadlock() ? "a run deadlocks after " : "a run shows it after ") + steps(steps);
  }

  private static String steps(int count) {
    return Words.count(count, "step");
  }
}
