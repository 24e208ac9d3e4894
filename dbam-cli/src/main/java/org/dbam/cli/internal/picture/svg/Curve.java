package org.dbam.cli.internal.picture.svg;

import java.util.ArrayList;
import java.util.List;

/** Smooths a route of straight legs, by cutting each corner as widely as its legs allow. */
public final class Curve {
  /** Where the handles of a cubic lie, for it to be a quarter of an ellipse. */
  private static final double HANDLE = 0.552;

  private static final double HEAD_LENGTH = 8;
  private static final double HEAD_WIDTH = 0.4;

  private final double widestAcross;
  private final double widestDown;

  /** Makes curves that leave a level leg, or any other, at most so far before its corner. */
  public Curve(double widestAcross, double widestDown) {
    this.widestAcross = widestAcross;
    this.widestDown = widestDown;
  }

  /** Returns the curve along a route. */
  public String along(List<Point> route, Ink ink) {
    List<Point> corners = corners(route);
    int last = corners.size() - 1;
    StringBuilder data = new StringBuilder("M").append(Svg.pair(corners.get(0)));
    for (int index = 1; index < last; index++) {
      Point corner = corners.get(index);
      Point entry = cut(corner, corners.get(index - 1), index == 1);
      Point exit = cut(corner, corners.get(index + 1), index + 1 == last);
      data.append('L').append(Svg.pair(entry));
      data.append('C').append(Svg.pair(entry.toward(corner, HANDLE)));
      data.append(' ').append(Svg.pair(exit.toward(corner, HANDLE)));
      data.append(' ').append(Svg.pair(exit));
    }
    return Svg.path(data.append('L').append(Svg.pair(corners.get(last))).toString(), ink);
  }

  /** Returns the curve along a route that has some length, with an arrowhead at its end. */
  public String arrow(List<Point> route) {
    List<Point> corners = corners(route);
    Point tip = corners.remove(corners.size() - 1);
    Point before = corners.get(corners.size() - 1);
    double leg = tip.distance(before);
    Point base = tip.toward(before, HEAD_LENGTH / leg);
    corners.add(leg > HEAD_LENGTH ? base : tip);
    double right = (base.y() - tip.y()) * HEAD_WIDTH;
    double down = (tip.x() - base.x()) * HEAD_WIDTH;
    return along(corners, Ink.ARROW)
        + Svg.lines(List.of(tip, base.plus(right, down), base.plus(-right, -down)), Ink.HEAD);
  }

  /** A leg between two corners is shared by both. */
  private Point cut(Point corner, Point neighbour, boolean wholeLeg) {
    double leg = corner.distance(neighbour);
    double widest = Math.abs(corner.y() - neighbour.y()) < 0.01 ? widestAcross : widestDown;
    return corner.toward(neighbour, Math.min(wholeLeg ? 1 : 0.5, widest / leg));
  }

  /** Drops the points at which a route does not turn. */
  private static List<Point> corners(List<Point> route) {
    List<Point> corners = new ArrayList<>();
    for (Point point : route) {
      int size = corners.size();
      if (size > 1 && isStraight(corners.get(size - 2), corners.get(size - 1), point)) {
        corners.set(size - 1, point);
      } else if (size == 0 || corners.get(size - 1).distance(point) > 0.01) {
        corners.add(point);
      }
    }
    return corners;
  }

  private static boolean isStraight(Point from, Point by, Point to) {
    return from.distance(by) + by.distance(to) - from.distance(to) < 1e-6;
  }
}
