package org.dbam.cli.internal.picture.layout;

import java.util.List;
import org.dbam.cli.internal.picture.svg.Figure;

/** A figure that is laid out, and the strands that leave it. They all leave by its top. */
record Box(Figure figure, List<Anchor> anchors) {
  /**
   * Where a strand leaves.
   *
   * @param points how many of the strand's points lie behind it
   */
  record Anchor(int strand, double x, int points) {
    Anchor shifted(double right) {
      return new Anchor(strand, x + right, points);
    }
  }
}
