package org.dbam.cli.internal.picture.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dbam.cli.internal.picture.Marks;
import org.dbam.cli.internal.picture.layout.Box.Anchor;
import org.dbam.cli.internal.picture.sketch.Shape;
import org.dbam.cli.internal.picture.sketch.Shape.Kind;
import org.dbam.cli.internal.picture.svg.Figure;
import org.dbam.cli.internal.picture.svg.Ink;
import org.dbam.cli.internal.picture.svg.Point;
import org.dbam.cli.internal.picture.svg.Svg;
import org.dbam.cli.internal.picture.svg.Text;

/** Draws the outline of one shape, with its label and its ports. */
final class Frame {
  private static final double PADDING = 9;
  private static final double LABEL_TOP = 5;
  private static final double PORT_SPACING = 12;
  private static final double PORT_RADIUS = 2.3;

  /** How far the outline that shows further copies lies to the right and below. */
  private static final double STACK = 3;

  private final Shape shape;
  private final Figure label;

  /** The width at the top that the label and the ports need. */
  private final double head;

  Frame(Shape shape) {
    this.shape = shape;
    String count = shape.copies() > 1 ? String.format(Locale.ROOT, "×%,d", shape.copies()) : "";
    Ink ink =
        switch (shape.kind()) {
          case NODE, ATOM, SITE, GROUP -> Ink.LABEL;
          case REGION, REST -> Ink.NOTE;
          case INNER_NAME -> Ink.NAME;
        };
    Figure words = Figure.column(0, shape.label().stream().map(it -> Text.label(it, ink)).toList());
    Figure copies = Text.label(count, Ink.HEADING);
    label = Figure.row(4, List.of(words, copies).stream().filter(it -> it.width() > 0).toList());
    head = Math.max(label.width(), shape.ports().size() * PORT_SPACING) + 2 * PADDING;
  }

  /** Draws a shape that holds nothing, with its label in the middle. */
  Box empty() {
    boolean bare = shape.kind() == Kind.INNER_NAME;
    double height = label.height() + (bare ? 0 : 2 * LABEL_TOP);
    return finish(head, height, label.centredIn(head, height), List.of());
  }

  /** Draws a shape with its label at the top left, and lets strands pass to the right of that. */
  Box around(Box interior) {
    double top = LABEL_TOP + label.height() + 3;
    double left = PADDING;
    for (Anchor anchor : interior.anchors()) {
      left = Math.max(left, head - PADDING / 3 - anchor.x());
    }
    Figure inside = interior.figure();
    double width = Math.max(head, left + inside.width() + PADDING);
    left = Math.max(left, (width - inside.width()) / 2);
    StringBuilder markup = new StringBuilder(label.at(PADDING, LABEL_TOP));
    markup.append(inside.at(left, top));
    List<Anchor> passing = new ArrayList<>();
    for (Anchor anchor : interior.anchors()) {
      Point exit = new Point(left + anchor.x(), 0);
      markup.append(Svg.lines(List.of(exit, exit.plus(0, top)), Ink.LINK));
      passing.add(anchor.shifted(left));
    }
    return finish(width, top + inside.height() + PADDING, markup.toString(), passing);
  }

  private Box finish(double width, double height, String inside, List<Anchor> passing) {
    Figure outline = outline(width, height);
    double stack = shape.copies() > 1 && shape.kind() != Kind.GROUP ? STACK : 0;
    StringBuilder markup = new StringBuilder(stack > 0 ? outline.at(stack, stack) : "");
    markup.append(outline.markup()).append(inside);
    List<Anchor> anchors = new ArrayList<>();
    int ports = shape.ports().size();
    for (int port = 0; port < ports; port++) {
      double x = head / 2 + (port - (ports - 1) / 2.0) * PORT_SPACING;
      anchors.add(new Anchor(shape.ports().get(port), x, 1));
      if (shape.kind() != Kind.INNER_NAME) {
        markup.append(Svg.circle(new Point(x, 0), PORT_RADIUS, Ink.PORT));
      }
    }
    anchors.addAll(passing);
    return new Box(new Figure(width + stack, height + stack, markup.toString()), anchors);
  }

  private Figure outline(double width, double height) {
    return switch (shape.kind()) {
      case REGION -> Svg.rectangle(width, height, 5, Ink.REGION);
      case SITE -> Svg.rectangle(width, height, 3, Ink.SITE);
      case GROUP, REST ->
          Svg.rectangle(width, height, 5, shape.highlighted() ? Ink.HIGHLIGHTED : Ink.GROUP);
      case NODE -> node(width, height, 6);
      case ATOM -> node(width, height, 12.5);
      case INNER_NAME -> new Figure(width, height, "");
    };
  }

  private Figure node(double width, double height, double radius) {
    Ink ink = shape.highlighted() ? Ink.HIGHLIGHTED : Ink.NODE;
    return shape.owner() == Marks.NO_OWNER
        ? Svg.rectangle(width, height, radius, ink)
        : Svg.rectangle(width, height, radius, ink, shape.owner());
  }
}
