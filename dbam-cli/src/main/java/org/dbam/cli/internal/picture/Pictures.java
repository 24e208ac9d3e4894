package org.dbam.cli.internal.picture;

import java.util.List;
import org.dbam.analysis.TransitionSystem;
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
  public static Picture of(Bigraph bigraph, Marks marks) {
    return of(bigraph, marks, USUAL_SHAPES);
  }

  /** Draws a bigraph in at most so many shapes. */
  public static Picture of(Bigraph bigraph, Marks marks, int shapes) {
    BigraphFigure drawn = BigraphFigure.of(bigraph, marks, shapes);
    String title = "A bigraph of " + bigraph.nodes() + (bigraph.nodes() == 1 ? " node" : " nodes");
    return new Picture(Svg.document(title, drawn.figure()), drawn.exact());
  }

  /** Draws a rule that is not open, with at most so many shapes on each side. */
  public static Picture of(Rule rule, boolean weighted, int shapes) {
    return RulePicture.of(rule, weighted, shapes);
  }

  /** Draws the pattern of a predicate in at most so many shapes. */
  public static Picture of(Predicate predicate, int shapes) {
    BigraphFigure pattern = BigraphFigure.of(predicate.pattern(), Marks.NONE, shapes);
    Figure whole = Figure.column(12, List.of(Text.heading(predicate.label()), pattern.figure()));
    return new Picture(Svg.document("The predicate " + predicate.name(), whole), pattern.exact());
  }

  /** Draws the {@linkplain #statesDrawn first states} of a system, and their transitions. */
  public static Picture of(TransitionSystem system) {
    SystemFigure graph = new SystemFigure(system);
    return new Picture(
        Svg.document("A transition system", graph.figure()),
        graph.statesDrawn() == system.states());
  }

  /** Returns how many of a system's states its picture has room for. */
  public static int statesDrawn(TransitionSystem system) {
    return new SystemFigure(system).statesDrawn();
  }
}
