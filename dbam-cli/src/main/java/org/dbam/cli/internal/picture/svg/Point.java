package org.dbam.cli.internal.picture.svg;

/** A position, in pixels to the right and down. */
public record Point(double x, double y) {
  /** Returns the distance to another. */
  public double distance(Point other) {
    return Math.sqrt((other.x - x) * (other.x - x) + (other.y - y) * (other.y - y));
  }

  /** Returns the point that is this share of the way to another. */
  public Point toward(Point other, double share) {
    return new Point(x + share * (other.x - x), y + share * (other.y - y));
  }

  /** Returns this point, moved. */
  public Point plus(double right, double down) {
    return new Point(x + right, y + down);
  }
}
