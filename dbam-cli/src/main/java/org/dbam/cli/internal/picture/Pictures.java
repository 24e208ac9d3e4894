package org.dbam.cli.internal.picture;

import java.util.List;
import org.dbam.analysis.TransitionSystem;
import org.dbam.cli.internal.picture.layout.Seating;
import org.dbam.cli.internal.picture.svg.Figure;
import org.dbam.cli.internal.picture.svg.Svg;
import org.dbam.cli.internal.picture.svg.Text;
import org.dbam.core.Bigraph;
import org.dbam.core.Predicate;
import org.dbam.core.Rule;

/** Draws in the notation of {@code docs/pictures.md}. A picture's size is bounded. */
public final class Pictures {
  /** The most shapes in the picture of a bigraph, unless another number is given. */
  public static final int USUAL_SHAPES = 400;

  private Pictures() {}

  /** Draws a bigraph. */
  public static Picture of(Bigraph bigraph, Marks marks, Seating seating) {
    return of(bigraph, marks, seating, USUAL_SHAPES);
  }

  /** Draws a bigraph in at most so many shapes. */
  public static Picture of(Bigraph bigraph, Marks marks, Seating seating, int shapes) {
    BigraphFigure drawn = BigraphFigure.ofState(bigraph, marks, seating, shapes);
    String title = "A bigraph of " + bigraph.nodes() + (bigraph.nodes() == 1 ? " node" : " nodes");
    return new Picture(Svg.document(title, drawn.figure()), drawn.exact());
  }

  /** Draws a rule that is not open, with at most so many shapes on each side. */
  public static Picture of(Rule rule, boolean weighted, int shapes) {
    return RulePicture.of(rule, weighted, shapes);
  }

  /** Draws the pattern of a predicate in at most so many shapes. */
  public static Picture of(Predicate predicate, int shapes) {
    BigraphFigure pattern = BigraphFigure.ofPattern(predicate.pattern(), shapes);
    Figure whole = Figure.column(12, List.of(Text.heading(predicate.label()), pattern.figure()));
    return new Picture(Svg.document("The predicate " + predicate.name(), whole), pattern.exact());
  }

  /** Draws the {@linkplain #statesDrawn first states} of a graph, and their transitions. */
  public static Picture of(StateGraph graph) {
    SystemFigure states = new SystemFigure(graph.system());
    return new Picture(
        Svg.document("A transition system", states.figure(graph)),
        states.statesDrawn() == graph.system().states());
  }

  /** Returns how many of a system's states its picture has room for. */
  public static int statesDrawn(TransitionSystem system) {
    return new SystemFigure(system).statesDrawn();
  }
}
