package org.dbam.cli.internal.picture.sketch;

import java.util.List;
import java.util.Set;
import org.dbam.cli.internal.picture.Marks;

/**
 * One outline in a picture, with all that it holds.
 *
 * @param node the first that it stands for, or {@link #NO_NODE}
 * @param label its text, in paragraphs
 * @param copies how many siblings it stands for
 * @param ports the {@linkplain Sketch#strands strand} of each port
 * @param shared the strands that all its copies are on, which therefore cannot end inside it
 */
public record Shape(
    Kind kind,
    int node,
    List<String> label,
    int copies,
    int owner,
    boolean highlighted,
    List<Integer> ports,
    Set<Integer> shared,
    List<Shape> contents) {
  /** The node of a region, a site, a name or a count of what is left out. */
  public static final int NO_NODE = -1;

  /** What a shape stands for. */
  public enum Kind {
    REGION,
    NODE,
    /** A node of an atomic control. */
    ATOM,
    SITE,
    /** Siblings that are linked to each other, and repeat together. */
    GROUP,
    /** The siblings for which there is no room. */
    REST,
    INNER_NAME
  }

  /** Makes a shape that is not a node and has no copies. */
  static Shape plain(Kind kind, String label, List<Integer> ports, List<Shape> contents) {
    return new Shape(
        kind, NO_NODE, List.of(label), 1, Marks.NO_OWNER, false, ports, Set.of(), contents);
  }
}
