package org.dbam.cli.internal.picture.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Breaks siblings into rows, so that their parent is compact, and wider than it is tall. */
final class Rows {
  private static final double ASPECT = 1.8;

  /** Strands are easier to follow along a row than around it. */
  private static final double LINKED_ASPECT = 3;

  private static final double NEVER_BROKEN = 380;
  private static final double GAP = 9;
  private static final double LEADING = 24;

  /** Heights within this ratio count as one, so that like siblings stay in their order. */
  private static final double HEIGHT_STEP = 1.7;

  private Rows() {}

  /** Keeps the order, as regions need. What fits within some width stays in one row. */
  static List<List<Box>> inOrder(List<Box> boxes, double neverBroken) {
    double widest = boxes.stream().mapToDouble(Rows::width).max().orElse(0);
    double total = boxes.stream().mapToDouble(Rows::width).sum();
    List<List<Box>> best = fill(boxes, Double.MAX_VALUE);
    for (double limit = total; total > neverBroken && limit >= widest; limit *= 0.97) {
      List<List<Box>> rows = fill(boxes, limit);
      best = cost(rows) < cost(best) ? rows : best;
    }
    return best;
  }

  /**
   * Puts boxes of like height together if they need several rows, which wastes less room. Linked
   * ones come first, and keep their order.
   */
  static List<List<Box>> packed(List<Box> boxes) {
    List<List<Box>> rows = inOrder(boxes, NEVER_BROKEN);
    if (rows.size() == 1) {
      return rows;
    }
    return inOrder(
        boxes.stream().sorted(Comparator.comparingLong(Rows::stature).reversed()).toList(),
        NEVER_BROKEN);
  }

  /** Half the perimeter, with the height counted dearer, is least at the wanted proportions. */
  private static double cost(List<List<Box>> rows) {
    double width = 0;
    double height = 0;
    for (List<Box> row : rows) {
      width = Math.max(width, row.stream().mapToDouble(Rows::width).sum());
      height += LEADING + row.stream().mapToDouble(box -> box.figure().height()).max().orElse(0);
    }
    boolean linked = rows.stream().flatMap(List::stream).anyMatch(box -> !box.anchors().isEmpty());
    return width + (linked ? LINKED_ASPECT : ASPECT) * height;
  }

  private static double width(Box box) {
    return box.figure().width() + GAP;
  }

  private static long stature(Box box) {
    if (!box.anchors().isEmpty()) {
      return Long.MAX_VALUE;
    }
    return (long) (StrictMath.log(box.figure().height()) / StrictMath.log(HEIGHT_STEP));
  }

  private static List<List<Box>> fill(List<Box> boxes, double limit) {
    List<List<Box>> rows = new ArrayList<>();
    double taken = Double.POSITIVE_INFINITY;
    for (Box box : boxes) {
      if (taken + width(box) > limit) {
        rows.add(new ArrayList<>());
        taken = 0;
      }
      rows.get(rows.size() - 1).add(box);
      taken += width(box);
    }
    return rows;
  }
}
