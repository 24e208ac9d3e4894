package org.dbam.embedding.internal;

import java.util.List;
import org.dbam.partitioning.internal.Ref;

/**
 * A map of a guest into the state that has yet to be checked, in terms that any member can read.
 *
 * @param nodes the image of each guest node
 * @param links the identity of each guest link's image where a draw has fixed it, and otherwise -1.
 *     It may be empty.
 */
public record Candidate(int guest, List<Ref> nodes, long[] links) {
  /** Makes a candidate that leaves every link open. */
  public Candidate(int guest, List<Ref> nodes) {
    this(guest, nodes, new long[0]);
  }
}
