package org.dbam.cli.internal.picture.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.dbam.cli.internal.picture.sketch.Strand.Reach;
import org.dbam.cli.internal.picture.svg.Curve;
import org.dbam.cli.internal.picture.svg.Figure;
import org.dbam.cli.internal.picture.svg.Ink;
import org.dbam.cli.internal.picture.svg.Point;
import org.dbam.cli.internal.picture.svg.Svg;

/** The inside of a place as it is drawn: figures, and strands along routes down and across. */
final class Sheet {
  /** How far the end of a strand rises above what it is on. */
  private static final double STUB = 9;

  private static final double BAR = 3.5;
  private static final double RING = 2.4;
  private static final Curve CURVE = new Curve(17, 14);

  private final double width;
  private final double bottom;
  private final StringBuilder markup = new StringBuilder();
  private final List<List<Point>> leaving = new ArrayList<>();
  private double top;

  Sheet(double width, double height) {
    this.width = width;
    bottom = height;
    top = height;
  }

  void place(Figure figure, Point corner) {
    if (!figure.markup().isEmpty()) {
      draw(figure.at(corner.x(), corner.y()), corner.y());
    }
  }

  /** Draws routes from one source. */
  void fan(List<List<Point>> routes) {
    routes.forEach(route -> draw(CURVE.along(route, Ink.LINK), route.get(0).y()));
  }

  /** Draws routes from a source that is not shown. They begin where they fork, as an arch. */
  void arch(List<List<Point>> routes, Reach reach) {
    List<List<Point>> legs = legs(routes);
    Point crown = legs.get(0).get(0).toward(legs.get(legs.size() - 1).get(0), 0.5);
    legs.forEach(leg -> leg.add(0, crown));
    fan(legs);
    if (reach == Reach.SHARED) {
      draw(Svg.circle(crown, RING, Ink.LINK), crown.y() - RING);
    } else if (reach == Reach.PARTIAL) {
      end(crown, reach);
    }
  }

  /** Draws routes that leave by the top, above their middle leg, and returns where that is. */
  double exit(List<List<Point>> routes) {
    List<List<Point>> legs = legs(routes);
    Point fork = legs.get(legs.size() / 2).get(0);
    if (legs.size() > 1) {
      top = Math.min(top, fork.y() - STUB);
      legs.forEach(leg -> leg.add(0, fork));
    } else {
      legs.get(0).remove(0);
    }
    leaving.addAll(legs);
    return fork.x();
  }

  /** Returns the routes below the level at which they fork, from left to right. */
  private static List<List<Point>> legs(List<List<Point>> routes) {
    double level = routes.stream().mapToDouble(route -> route.get(1).y()).min().orElseThrow();
    return routes.stream()
        .map(route -> below(route, level))
        .sorted(Comparator.comparingDouble(leg -> leg.get(0).x()))
        .toList();
  }

  private static List<Point> below(List<Point> route, double level) {
    int next = 0;
    while (next < route.size() - 1 && route.get(next).y() <= level + 0.01) {
      next++;
    }
    List<Point> leg = new ArrayList<>(route.subList(next, route.size()));
    leg.add(0, new Point(leg.get(0).x(), level));
    return leg;
  }

  /** Draws the end of a strand that has only one anchor. */
  void end(Point anchor, Reach reach) {
    Point tip = anchor.plus(0, -STUB);
    draw(
        switch (reach) {
          case WHOLE ->
              Svg.lines(List.of(anchor, tip, tip.plus(-BAR, 0), tip.plus(BAR, 0)), Ink.LINK);
          case SHARED ->
              Svg.lines(List.of(anchor, tip.plus(0, 2 * RING)), Ink.LINK)
                  + Svg.circle(tip.plus(0, RING), RING, Ink.LINK);
          case PARTIAL -> Svg.lines(List.of(anchor, tip), Ink.LOOSE_LINK);
        },
        tip.y());
  }

  private void draw(String element, double highest) {
    markup.append(element);
    top = Math.min(top, highest);
  }

  /** Returns what has been drawn, without the room above it. */
  Figure finish() {
    leaving.forEach(leg -> leg.add(0, new Point(leg.get(0).x(), top)));
    fan(leaving);
    Figure whole = new Figure(width, bottom, markup.toString());
    return new Figure(width, bottom - top, whole.at(0, -top));
  }
}
