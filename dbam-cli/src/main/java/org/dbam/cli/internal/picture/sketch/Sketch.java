package org.dbam.cli.internal.picture.sketch;

import java.util.List;
import java.util.Set;

/**
 * What a picture of a bigraph shows, without any geometry.
 *
 * @param unnamed how many outer and inner names are left out
 * @param liberties where it tells less than the bigraph
 */
public record Sketch(
    List<Shape> regions,
    List<Shape> innerNames,
    List<Strand> strands,
    int unnamed,
    Set<Liberty> liberties) {
  /** A way in which a sketch saves room by telling less. */
  public enum Liberty {
    /** Some link is drawn in part. */
    LINKS,
    /** Some arguments are not shown. */
    ARGUMENTS,
    /** Some shapes are only counted. */
    OMISSIONS
  }
}
