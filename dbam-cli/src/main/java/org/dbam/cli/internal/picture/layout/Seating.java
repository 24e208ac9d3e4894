package org.dbam.cli.internal.picture.layout;

import java.util.List;
import java.util.function.BiFunction;
import org.dbam.cli.internal.picture.sketch.Shape;

/** Puts the siblings of each place in order, and in rows. */
public final class Seating {
  /** Keeps the order of the text, in which neighbours tend to be linked. */
  public static final Seating AS_WRITTEN = new Seating((shapes, boxes) -> Rows.packed(boxes));

  /** Puts linked siblings side by side, for a state whose order means nothing. */
  public static final Seating BY_LINKS =
      new Seating((shapes, boxes) -> Rows.packed(Neighbours.inOrder(boxes)));

  private final BiFunction<List<Shape>, List<Box>, List<List<Box>>> rows;

  Seating(BiFunction<List<Shape>, List<Box>, List<List<Box>>> rows) {
    this.rows = rows;
  }

  /** Takes some siblings, and the box of each. */
  List<List<Box>> rows(List<Shape> shapes, List<Box> boxes) {
    return rows.apply(shapes, boxes);
  }
}
