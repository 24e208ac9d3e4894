package org.dbam.cli.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dbam.analysis.Transition;
import org.dbam.analysis.TransitionSystem;
import org.dbam.cli.internal.picture.Marks;
import org.dbam.cli.internal.picture.Pictures;
import org.dbam.cli.internal.report.FullReport;
import org.dbam.cli.internal.report.Prose;
import org.dbam.core.Action;
import org.dbam.core.Model;
import org.dbam.core.Predicate;

/** The page of a state space. */
public final class FullPage {
  private static final int MOST_WAYS = 30;

  private final TransitionSystem system;
  private final Gallery gallery = new Gallery();

  private FullPage(TransitionSystem system) {
    this.system = system;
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
    Integer graph = gallery.add(Pictures.of(system));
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
            : gallery.draw("State " + number, system.state(number), Marks.NONE);
    List<String> labels = system.labels(number).stream().map(Predicate::label).toList();
    List<Transition> ways = system.transitionsFrom(number);
    return new Block.State(
        view,
        labels.isEmpty() ? List.of() : List.of(new Block.Fact("holding", Phrases.list(labels))),
        ways.stream().limit(MOST_WAYS).map(way -> new Block.Way(way.target(), label(way))).toList(),
        remark(number, ways.size()));
  }

  private String label(Transition transition) {
    String weight = Prose.decimal(transition.weight());
    Action action = transition.action();
    if (action != null) {
      return Phrases.clip(action.name(), 40) + ", probability " + weight;
    }
    Model.Kind kind = system.model().kind();
    return kind == Model.Kind.BRS
        ? ""
        : (kind == Model.Kind.SBRS ? "rate " : "probability ") + weight;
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
