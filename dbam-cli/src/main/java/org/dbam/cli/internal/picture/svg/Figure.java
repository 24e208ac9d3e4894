package org.dbam.cli.internal.picture.svg;

import java.util.List;

/** Markup that stays within a rectangle at the origin. */
public record Figure(double width, double height, String markup) {
  /** Returns the markup, moved. */
  public String at(double x, double y) {
    if (markup.isEmpty() || (x == 0 && y == 0)) {
      return markup;
    }
    return "<g transform=\"translate(" + Svg.pair(new Point(x, y)) + ")\">" + markup + "</g>\n";
  }

  /** Returns the markup, moved to the middle of a rectangle at the origin. */
  public String centredIn(double outerWidth, double outerHeight) {
    return at((outerWidth - width) / 2, (outerHeight - height) / 2);
  }

  /** Puts figures side by side, with their middles level. */
  public static Figure row(double gap, List<Figure> figures) {
    double height = figures.stream().mapToDouble(Figure::height).max().orElse(0);
    StringBuilder markup = new StringBuilder();
    double x = 0;
    for (Figure figure : figures) {
      markup.append(figure.at(x, (height - figure.height) / 2));
      x += figure.width + gap;
    }
    return new Figure(Math.max(0, x - gap), height, markup.toString());
  }

  /** Puts figures one right below the other, with their middles in line. */
  public static Figure centredColumn(List<Figure> figures) {
    double width = figures.stream().mapToDouble(Figure::width).max().orElse(0);
    return column(
        0,
        figures.stream()
            .map(it -> new Figure(width, it.height, it.centredIn(width, it.height)))
            .toList());
  }

  /** Puts figures one below the other, flush left. */
  public static Figure column(double gap, List<Figure> figures) {
    double width = figures.stream().mapToDouble(Figure::width).max().orElse(0);
    StringBuilder markup = new StringBuilder();
    double y = 0;
    for (Figure figure : figures) {
      markup.append(figure.at(0, y));
      y += figure.height + gap;
    }
    return new Figure(width, Math.max(0, y - gap), markup.toString());
  }
}
