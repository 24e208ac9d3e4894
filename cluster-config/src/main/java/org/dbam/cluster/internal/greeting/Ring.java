package org.dbam.cluster.internal.greeting;

import java.util.Comparator;

/**
 * One node's view of the members that are joined together. After a split there are several rings.
 *
 * @param eldest the id of the node that has been in it longest, which tells it from the others
 */
public record Ring(String eldest, int members) {
  /** The view of a node that has not joined yet. */
  public static final Ring NONE = new Ring("", 0);

  /** The order in which rings give way, which is the same for everyone. */
  static final Comparator<Ring> RANK =
      Comparator.comparingInt(Ring::members).thenComparing(Ring::eldest);

  /** Says whether the nodes of this ring should leave it for another. */
  public boolean yieldsTo(Ring other) {
    return !eldest.equals(other.eldest) && RANK.compare(this, other) < 0;
  }
}
