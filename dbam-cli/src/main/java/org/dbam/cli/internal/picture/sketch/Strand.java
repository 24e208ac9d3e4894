package org.dbam.cli.internal.picture.sketch;

import org.jspecify.annotations.Nullable;

/**
 * A link, as far as it is drawn.
 *
 * @param name its outer name, or null
 * @param points how many of the ports and inner names in the picture are on it
 */
public record Strand(@Nullable String name, int points, Reach reach) {
  /** What is on a link besides the points that are drawn. */
  public enum Reach {
    /** Nothing. */
    WHOLE,
    /** The same ports of the other copies of a shape. */
    SHARED,
    /** Points that the picture does not show. */
    PARTIAL
  }
}
