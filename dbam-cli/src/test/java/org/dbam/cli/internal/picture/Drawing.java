package org.dbam.cli.internal.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.dbam.cli.internal.picture.svg.Ink;
import org.dbam.cli.internal.picture.svg.Text;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** What a reader finds on the page of an SVG file. */
public final class Drawing {
  private static final Pattern NUMBER = Pattern.compile("-?[\\d.]+");

  /** Each level of nesting rounds its position. */
  private static final double NEAR = 0.9;

  public record Word(String text, Rectangle2D box) {}

  public record Outline(Element element, Rectangle2D box) {
    public boolean is(String kind) {
      return List.of(element.getAttribute("class").split(" ")).contains(kind);
    }
  }

  private final Rectangle2D page;
  private final List<Word> words = new ArrayList<>();
  private final List<Outline> outlines = new ArrayList<>();
  private final List<Point2D> ports = new ArrayList<>();
  private final List<List<Point2D>> curves = new ArrayList<>();
  private int arrowheads;

  public Drawing(String svg) {
    try {
      Element root =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(svg)))
              .getDocumentElement();
      page = new Rectangle2D.Double(0, 0, number(root, "width"), number(root, "height"));
      readChildren(root, 0, 0);
    } catch (ParserConfigurationException | SAXException | IOException e) {
      throw new AssertionError("not XML: " + svg, e);
    }
  }

  private void readChildren(Element parent, double x, double y) {
    for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element element) {
        read(element, x, y);
      }
    }
  }

  private void read(Element element, double x, double y) {
    String kind = element.getAttribute("class");
    switch (element.getTagName()) {
      case "g" -> {
        List<Point2D> shift = points(element.getAttribute("transform") + " 0 0", x, y);
        readChildren(element, shift.get(0).getX(), shift.get(0).getY());
      }
      case "text" -> words.add(word(element, x, y));
      case "rect" -> {
        double width = number(element, "width");
        outlines.add(
            new Outline(element, new Rectangle2D.Double(x, y, width, number(element, "height"))));
      }
      case "circle" -> {
        if (kind.equals("port")) {
          ports.add(new Point2D.Double(x + number(element, "cx"), y + number(element, "cy")));
        }
      }
      case "path" -> {
        if (kind.equals("link")) {
          curves.add(points(element.getAttribute("d"), x, y));
        }
        arrowheads += kind.equals("head") ? 1 : 0;
      }
      default -> assertThat(element.getTagName()).isEqualTo("title");
    }
  }

  private static Word word(Element element, double x, double y) {
    String text = element.getTextContent();
    double width =
        element.hasAttribute("font-weight")
            ? Text.heading(text).width()
            : Text.note(text, Double.MAX_VALUE).width();
    double height = Text.label("x", Ink.LABEL).height();
    return new Word(text, new Rectangle2D.Double(x + NEAR, y + 2, width - 2 * NEAR, height - 4));
  }

  private static double number(Element element, String attribute) {
    return Double.parseDouble(element.getAttribute(attribute));
  }

  private static List<Point2D> points(String text, double x, double y) {
    double[] numbers =
        NUMBER.matcher(text).results().mapToDouble(it -> Double.parseDouble(it.group())).toArray();
    List<Point2D> points = new ArrayList<>();
    for (int at = 0; at < numbers.length; at += 2) {
      points.add(new Point2D.Double(x + numbers[at], y + numbers[at + 1]));
    }
    return points;
  }

  public List<String> texts() {
    return words.stream().map(Word::text).toList();
  }

  /** Returns where the only text with this content is. */
  public Rectangle2D box(String text) {
    List<Word> found = words.stream().filter(word -> word.text().equals(text)).toList();
    assertThat(found).as("'%s' among %s", text, texts()).hasSize(1);
    return found.get(0).box();
  }

  public List<Outline> outlines(String kind) {
    return outlines.stream().filter(outline -> outline.is(kind)).toList();
  }

  /** Returns the texts within an outline, in the order of the file. */
  public List<String> within(Outline outline) {
    return words.stream().filter(it -> outline.box().contains(it.box())).map(Word::text).toList();
  }

  /** Returns the innermost outline around a text. */
  public Outline around(String text) {
    Rectangle2D box = box(text);
    return outlines.stream().filter(it -> it.box().contains(box)).reduce((a, b) -> b).orElseThrow();
  }

  public int arrowheads() {
    return arrowheads;
  }

  /** Follows the curves from end to end, and counts the ports that each link joins. */
  public List<Integer> portsOfEachLink() {
    List<Point2D> ends = new ArrayList<>(ports);
    curves.forEach(curve -> ends.addAll(List.of(curve.get(0), curve.get(curve.size() - 1))));
    int[] link = new int[ends.size()];
    Arrays.setAll(link, end -> end < ports.size() ? end : end - (end - ports.size()) % 2);
    for (int end = 0; end < ends.size(); end++) {
      for (int other = 0; other < end; other++) {
        if (ends.get(end).distance(ends.get(other)) < NEAR) {
          int from = link[end];
          int to = link[other];
          Arrays.setAll(link, any -> link[any] == from ? to : link[any]);
        }
      }
    }
    int[] counts = new int[link.length];
    Arrays.stream(link, 0, ports.size()).forEach(number -> counts[number]++);
    return Arrays.stream(counts).filter(count -> count > 0).boxed().toList();
  }

  /** Checks that all is on the page, and that no text, outline or link runs into a text. */
  public Drawing assertLegible() {
    outlines.forEach(outline -> assertThat(page.contains(outline.box())).isTrue());
    curves.forEach(curve -> assertThat(curve).allMatch(page::contains));
    for (Word word : words) {
      Rectangle2D box = word.box();
      assertThat(page.contains(box)).as("%s is on the page", word).isTrue();
      assertThat(words.stream().filter(other -> other.box().intersects(box))).containsExactly(word);
      assertThat(outlines.stream().map(Outline::box).filter(box::intersects))
          .as("the outlines near %s", word)
          .allMatch(outline -> outline.contains(box));
      assertThat(curves.stream().filter(curve -> crosses(curve, box))).as("%s", word).isEmpty();
    }
    return this;
  }

  private static boolean crosses(List<Point2D> curve, Rectangle2D box) {
    for (int at = 1; at < curve.size(); at++) {
      if (box.intersectsLine(new Line2D.Double(curve.get(at - 1), curve.get(at)))) {
        return true;
      }
    }
    return false;
  }
}
