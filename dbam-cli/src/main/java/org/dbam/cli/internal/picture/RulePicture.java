package org.dbam.cli.internal.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dbam.cli.internal.picture.svg.Curve;
import org.dbam.cli.internal.picture.svg.Figure;
import org.dbam.cli.internal.picture.svg.Ink;
import org.dbam.cli.internal.picture.svg.Point;
import org.dbam.cli.internal.picture.svg.Svg;
import org.dbam.cli.internal.picture.svg.Text;
import org.dbam.core.Condition;
import org.dbam.core.Rule;

/**
 * A rule: its name, its two sides, and its conditions. A site of the reactum shows the number of
 * the redex's site whose parameter it gets, which is all that an instantiation map says.
 */
final class RulePicture {
  private static final double SHORTEST_ARROW = 40;

  private RulePicture() {}

  static Picture of(Rule rule, boolean weighted, int shapes) {
    BigraphFigure redex = BigraphFigure.ofPattern(rule.redex(), shapes);
    BigraphFigure reactum = BigraphFigure.ofPattern(rule.reactum(), rule::instantiation, shapes);
    Figure arrow = arrow(weighted ? Weights.spell(rule.weight()) : "");
    List<Figure> parts = new ArrayList<>();
    parts.add(Text.heading(rule.toString()));
    parts.add(Figure.row(14, List.of(redex.figure(), arrow, reactum.figure())));
    boolean exact = redex.exact() && reactum.exact();
    String conjunction = "if";
    for (Condition condition : rule.conditions()) {
      BigraphFigure pattern = BigraphFigure.ofPattern(condition.pattern(), shapes);
      parts.add(clause(conjunction, condition, pattern.figure()));
      exact &= pattern.exact();
      conjunction = "and";
    }
    return new Picture(Svg.document("The rule " + rule.name(), Figure.column(12, parts)), exact);
  }

  private static Figure arrow(String weight) {
    Figure label = Text.label(weight, Ink.LABEL);
    double length = Math.max(SHORTEST_ARROW, label.width() + 16);
    double level = label.height() + 4;
    String shaft = new Curve(0, 0).arrow(List.of(new Point(0, level), new Point(length, level)));
    return new Figure(length, 2 * level, label.at((length - label.width()) / 2, 0) + shaft);
  }

  private static Figure clause(String conjunction, Condition condition, Figure pattern) {
    Figure opening = Text.label(conjunction + (condition.negated() ? " no" : ""), Ink.LABEL);
    Figure scope = Text.label("in " + condition.scope().name().toLowerCase(Locale.ROOT), Ink.LABEL);
    return Figure.row(10, List.of(opening, pattern, scope));
  }
}
