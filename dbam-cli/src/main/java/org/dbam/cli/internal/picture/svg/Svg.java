package org.dbam.cli.internal.picture.svg;

import java.util.List;
import java.util.stream.Collectors;

/** The markup of single elements. */
public final class Svg {
  private static final char REPLACEMENT = '\uFFFD';

  private Svg() {}

  /** Returns a whole picture: a figure on paper, with a title for those who cannot see it. */
  public static String document(String title, Figure figure) {
    int margin = 12;
    String width = number(Math.ceil(figure.width() + 2 * margin));
    String height = number(Math.ceil(figure.height() + 2 * margin));
    return """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" \
        font-family="%3$s" font-size="%4$s">
        <title>%5$s</title>
        <rect width="%1$s" height="%2$s" %6$s/>
        %7$s</svg>
        """
        .formatted(
            width,
            height,
            Text.FONTS,
            number(Text.SIZE),
            escape(title),
            Ink.PAPER.attributes(),
            figure.at(margin, margin));
  }

  /** Returns a rectangle at the origin, with round corners. */
  public static Figure rectangle(double width, double height, double radius, Ink ink) {
    return rectangle(width, height, radius, ink.attributes());
  }

  /** Returns one that is filled with the colour of a member. */
  public static Figure rectangle(double width, double height, double radius, Ink ink, int member) {
    return rectangle(width, height, radius, ink.attributes(Palette.colour(member)));
  }

  private static Figure rectangle(double width, double height, double radius, String looks) {
    String markup =
        "<rect width=\"%s\" height=\"%s\" rx=\"%s\" %s/>\n"
            .formatted(number(width), number(height), number(radius), looks);
    return new Figure(width, height, markup);
  }

  /** Returns a circle. */
  public static String circle(Point centre, double radius, Ink ink) {
    return "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" %s/>\n"
        .formatted(number(centre.x()), number(centre.y()), number(radius), ink.attributes());
  }

  /** Returns straight lines through some points. */
  public static String lines(List<Point> points, Ink ink) {
    return path(points.stream().map(Svg::pair).collect(Collectors.joining("L", "M", "")), ink);
  }

  static String path(String data, Ink ink) {
    return "<path d=\"" + data + "\" " + ink.attributes() + "/>\n";
  }

  static String pair(Point point) {
    return number(point.x()) + " " + number(point.y());
  }

  static String number(double value) {
    long tenths = Math.round(value * 10);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }

  /** Makes text safe as the content of an element, in XML and in HTML. */
  static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            point -> {
              switch (point) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                default -> escaped.appendCodePoint(isShown(point) ? point : REPLACEMENT);
              }
            });
    return escaped.toString();
  }

  /** XML has no way to spell most of these, and the rest would move the text around them. */
  static boolean isShown(int point) {
    return switch (Character.getType(point)) {
      case Character.CONTROL,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> point != 0xFFFE && point != 0xFFFF;
    };
  }
}
