package org.dbam.cli.internal.picture;

import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * What a picture shows of each node besides its control. Nodes with different marks never fold.
 *
 * @param owner the member that owns a node, or {@link #NO_OWNER}
 */
public record Marks(IntUnaryOperator owner, IntPredicate highlighted) {
  /** The owner of a node that has no colour. */
  public static final int NO_OWNER = -1;

  /** Marks nothing. */
  public static final Marks NONE = highlighting(node -> false);

  /** Picks out some nodes, which are the last to be left out of a large picture. */
  public static Marks highlighting(IntPredicate nodes) {
    return new Marks(node -> NO_OWNER, nodes);
  }

  /** Colours each node by its member. */
  public static Marks owners(IntUnaryOperator owner) {
    return new Marks(owner, node -> false);
  }
}
