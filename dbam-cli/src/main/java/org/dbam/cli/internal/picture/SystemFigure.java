package org.dbam.cli.internal.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dbam.analysis.Transition;
import org.dbam.analysis.TransitionSystem;
import org.dbam.cli.internal.picture.layout.GraphLayout;
import org.dbam.cli.internal.picture.layout.GraphLayout.Arrow;
import org.dbam.cli.internal.picture.svg.Figure;
import org.dbam.cli.internal.picture.svg.Ink;
import org.dbam.cli.internal.picture.svg.Svg;
import org.dbam.cli.internal.picture.svg.Text;
import org.dbam.core.Action;
import org.dbam.core.Model;
import org.dbam.core.Predicate;
import org.dbam.core.Rule;

/**
 * The first states of a transition system. The initial state is bold, a deadlock has two outlines,
 * and a state that has transitions which are not shown is dashed.
 */
final class SystemFigure {
  private static final int MOST_STATES = 200;
  private static final int MOST_TRANSITIONS = 400;
  private static final int MOST_LABELS = 4;

  /** With more transitions, the names of their rules would crowd out the states. */
  private static final int MOST_NAMED = 120;

  private static final double RING = 3;

  private final TransitionSystem system;
  private final int drawn;
  private final boolean crowded;

  SystemFigure(TransitionSystem system) {
    this.system = system;
    int candidates = Math.min(system.states(), MOST_STATES);
    // A transition is drawn once the later of its ends is.
    int[] added = new int[candidates];
    for (int source = 0; source < candidates; source++) {
      for (Transition transition : system.transitionsFrom(source)) {
        if (transition.target() < candidates) {
          added[Math.max(source, transition.target())]++;
        }
      }
    }
    int states = 1;
    int transitions = added[0];
    while (states < candidates && transitions + added[states] <= MOST_TRANSITIONS) {
      transitions += added[states++];
    }
    drawn = states;
    crowded = transitions > MOST_NAMED;
  }

  int statesDrawn() {
    return drawn;
  }

  Figure figure(StateGraph origin) {
    // A chain has room for every name, and its weights are not the model's.
    boolean chain = origin instanceof StateGraph.Run;
    boolean weighted = !chain && system.model().kind() != Model.Kind.BRS;
    IntFunction<Map<Transition, List<Rule>>> finder =
        chain || !crowded ? origin.rules() : state -> Map.of();
    List<Figure> states = IntStream.range(0, drawn).mapToObj(this::state).toList();
    List<Arrow> arrows = new ArrayList<>();
    for (int source = 0; source < drawn; source++) {
      Map<Transition, List<Rule>> rules = finder.apply(source);
      for (Transition transition : system.transitionsFrom(source)) {
        if (transition.target() < drawn) {
          Figure label = label(transition, rules.getOrDefault(transition, List.of()), weighted);
          arrows.add(new Arrow(source, transition.target(), label));
        }
      }
    }
    Figure graph = GraphLayout.of(states, arrows);
    if (drawn == system.states()) {
      return graph;
    }
    String note =
        String.format(
            Locale.ROOT,
            "The first %,d of %,d states. A dashed state has more transitions.",
            drawn,
            system.states());
    return Figure.column(10, List.of(Text.note(note, graph.width()), graph));
  }

  private static Figure label(Transition transition, List<Rule> rules, boolean weighted) {
    List<Figure> lines = lines(rules.stream().map(Rule::toString).toList(), Ink.NOTE);
    if (weighted) {
      Action action = transition.action();
      String choice = action == null ? "" : action.name() + ": ";
      lines.add(Text.label(choice + Weights.spell(transition.weight()), Ink.NOTE));
    }
    return Figure.centredColumn(lines);
  }

  private static List<Figure> lines(List<String> names, Ink ink) {
    List<Figure> lines = new ArrayList<>();
    names.stream().limit(MOST_LABELS).forEach(name -> lines.add(Text.label(name, ink)));
    if (names.size() > MOST_LABELS) {
      lines.add(Text.label("and " + (names.size() - MOST_LABELS) + " more", ink));
    }
    return lines;
  }

  private Figure state(int state) {
    List<Figure> lines =
        lines(system.labels(state).stream().map(Predicate::label).toList(), Ink.LABEL);
    lines.add(0, Text.label(Integer.toString(state), Ink.HEADING));
    Figure text = Figure.column(0, lines);
    double width = Math.max(34, text.width() + 20);
    double height = text.height() + 14;
    StringBuilder markup = new StringBuilder("<g class=\"state\" data-state=\"" + state + "\">");
    markup.append(Svg.rectangle(width, height, 9, ink(state)).markup());
    if (system.isDeadlock(state)) {
      markup.append(
          Svg.rectangle(width - 2 * RING, height - 2 * RING, 9 - RING, Ink.NODE).at(RING, RING));
    }
    markup.append(text.centredIn(width, height)).append("</g>\n");
    return new Figure(width, height, markup.toString());
  }

  private Ink ink(int state) {
    if (state >= system.expanded()
        || system.transitionsFrom(state).stream().anyMatch(it -> it.target() >= drawn)) {
      return Ink.OPEN_NODE;
    }
    return state == 0 ? Ink.BOLD_NODE : Ink.NODE;
  }
}
