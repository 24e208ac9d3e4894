package org.dbam.cli.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.dbam.analysis.RuleFinder;
import org.dbam.analysis.Transition;
import org.dbam.analysis.TransitionSystem;
import org.dbam.cli.internal.picture.Marks;
import org.dbam.cli.internal.picture.Pictures;
import org.dbam.cli.internal.picture.StateGraph;
import org.dbam.cli.internal.picture.layout.Seating;
import org.dbam.cli.internal.report.FullReport;
import org.dbam.cli.internal.report.Prose;
import org.dbam.core.Action;
import org.dbam.core.Model;
import org.dbam.core.Predicate;
import org.dbam.core.Rule;

/** The page of a state space. */
public final class FullPage {
  private static final int MOST_WAYS = 30;

  private final TransitionSystem system;
  private final RuleFinder finder;
  private final Gallery gallery = new Gallery();

  private FullPage(TransitionSystem system) {
    this.system = system;
    finder = RuleFinder.of(system);
  }

  /** Draws the graph of the first states, and each of them. */
  public static Document of(Subject subject, FullReport report) {
    FullPage page = new FullPage(report.system());
    List<Section> sections = new ArrayList<>(List.of(page.graph()));
    List<Block> labels = Tables.counts("predicate", "states", report.labelled());
    if (!labels.isEmpty()) {
      sections.add(new Section("Predicates", labels));
    }
    return new Document(subject, report, sections, page.gallery);
  }

  private Section graph() {
    int drawn = Pictures.statesDrawn(system);
    Integer graph = gallery.add(Pictures.of(new StateGraph.Explored(system)));
    List<Block> blocks = new ArrayList<>();
    if (graph == null) {
      blocks.add(new Block.Note("The graph is not drawn: it is too large for the page."));
    }
    blocks.add(new Block.Space(graph, IntStream.range(0, drawn).mapToObj(this::state).toList()));
    if (drawn < system.states()) {
      blocks.add(Tables.cut("the first " + drawn, system.states(), "states that were found"));
    }
    return new Section("State graph", blocks);
  }

  private Block.State state(int number) {
    Block view =
        gallery.room() == 0
            ? Gallery.NO_ROOM
            : gallery.draw("State " + number, system.state(number), Marks.NONE, Seating.BY_LINKS);
    List<String> labels = system.labels(number).stream().map(Predicate::label).toList();
    Map<Transition, List<Rule>> ways = finder.rulesFrom(number);
    return new Block.State(
        view,
        labels.isEmpty() ? List.of() : List.of(new Block.Fact("holding", Phrases.list(labels))),
        ways.entrySet().stream()
            .limit(MOST_WAYS)
            .map(it -> way(it.getKey(), it.getValue()))
            .toList(),
        remark(number, ways.size()));
  }

  private Block.Way way(Transition transition, List<Rule> rules) {
    String names = String.join(" or ", rules.stream().map(Rule::toString).toList());
    StringJoiner label = new StringJoiner(", ").add("by " + Phrases.name(names));
    Action action = transition.action();
    if (action != null) {
      label.add("action " + Phrases.clip(action.name(), 40));
    }
    Model.Kind kind = system.model().kind();
    if (kind != Model.Kind.BRS) {
      label.add(
          (kind == Model.Kind.SBRS ? "rate " : "probability ")
              + Prose.decimal(transition.weight()));
    }
    return new Block.Way(transition.target(), label.toString());
  }

  private String remark(int state, int ways) {
    if (state >= system.expanded()) {
      return "The search ended before it came to the transitions of this state.";
    }
    if (ways > MOST_WAYS) {
      return "These are the first %d of %s.".formatted(MOST_WAYS, Prose.count(ways, "transition"));
    }
    return ways == 0 ? "Deadlock: no rule can fire." : "";
  }
}
