package org.dbam.cli.internal.picture.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Sets text. It is measured by a table and not by a font, so that a picture is the same on every
 * machine, even one without fonts. A viewer with another font is told to fit it to that measure.
 */
public final class Text {
  /** These three have the same widths. */
  static final String FONTS = "Helvetica, Arial, 'Liberation Sans', sans-serif";

  static final double SIZE = 12;

  private static final double LINE = 15;
  private static final double BASELINE = 11.6;

  /** Their widths in thousandths of the size, from the space to the tilde. */
  private static final int[] ASCII = {
    278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556,
    556, 556, 556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667,
    611, 778, 722, 278, 500, 667, 556, 833, 722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667,
    667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556, 556, 278, 556, 556, 222, 222, 500,
    222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584
  };

  /** Lines whose width is known. SVG would draw a run of spaces as one. */
  private static final Pattern MEASURED = Pattern.compile("(?!.*  )[ -~×…]*");

  /** Allows for a viewer that does not fit text, and whose font is a little wider. */
  private static final double SLACK = 1.04;

  /** Fitting a line to a guess would distort it, so it gets room for a wide font instead. */
  private static final double UNFITTED = 1.25;

  private static final double BOLD = 1.08;
  private static final double WIDEST_LABEL = 220;
  private static final double WIDEST_HEADING = 600;
  private static final double NARROWEST_NOTE = 320;
  private static final int MOST_LINES = 6;

  private Text() {}

  /** Sets a label, on several lines if it is long, and with an ellipsis if it is very long. */
  public static Figure label(String text, Ink ink) {
    return paragraph(text, WIDEST_LABEL, ink);
  }

  /** Sets the name of a whole picture. */
  public static Figure heading(String text) {
    return paragraph(text, WIDEST_HEADING, Ink.HEADING);
  }

  /** Sets a remark on a figure of some width. */
  public static Figure note(String text, double width) {
    return paragraph(text, Math.max(width, NARROWEST_NOTE), Ink.NOTE);
  }

  private static Figure paragraph(String text, double widest, Ink ink) {
    List<Figure> lines = new ArrayList<>();
    String rest = text;
    while (!rest.isEmpty() && lines.size() < MOST_LINES) {
      int end = lineEnd(rest, widest);
      boolean cut = end < rest.length() && lines.size() == MOST_LINES - 1;
      lines.add(line(rest.substring(0, end).strip() + (cut ? "…" : ""), ink));
      rest = rest.substring(end);
    }
    return Figure.column(0, lines);
  }

  /** Breaks after a space or an underscore if one is in the second half of the line. */
  private static int lineEnd(String text, double widest) {
    double width = 0;
    int gap = 0;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int point = text.codePointAt(at);
      width += width(point) * SLACK;
      if (width > widest) {
        return gap > at / 2 ? gap : at;
      }
      gap = point == ' ' || point == '_' ? at + 1 : gap;
    }
    return text.length();
  }

  private static Figure line(String text, Ink ink) {
    double width =
        text.codePoints().mapToDouble(Text::width).sum() * (ink == Ink.HEADING ? BOLD : 1);
    boolean measured = MEASURED.matcher(text).matches();
    String fit =
        measured
            ? " textLength=\"%s\" lengthAdjust=\"spacingAndGlyphs\"".formatted(Svg.number(width))
            : "";
    String markup =
        "<text y=\"%s\"%s %s>%s</text>\n"
            .formatted(Svg.number(BASELINE), fit, ink.attributes(), Svg.escape(text));
    return new Figure(width * (measured ? SLACK : UNFITTED), LINE, markup);
  }

  /** Outside ASCII it errs on the wide side: a full square, or more for a pictogram. */
  private static double width(int point) {
    int thousandths;
    if (point >= ' ' && point <= '~') {
      thousandths = ASCII[point - ' '];
    } else if (point == '×') {
      thousandths = ASCII['+' - ' '];
    } else {
      thousandths =
          Character.getType(point) == Character.OTHER_SYMBOL || !Svg.isShown(point) ? 1300 : 1000;
    }
    return thousandths * SIZE / 1000;
  }
}
