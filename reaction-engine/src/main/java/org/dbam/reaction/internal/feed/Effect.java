package org.dbam.reaction.internal.feed;

import java.util.List;
import org.dbam.reaction.Edit;

/** What comes of trying a {@link Request} on the state. */
public sealed interface Effect {
  /**
   * All of its edits are made.
   *
   * @param edits the same edits, by identities
   * @param created the identities that they use up, in order
   * @param nodes those of them that are nodes, one for each edit that creates
   */
  record Applied(List<Edit> edits, List<Long> created, List<Long> nodes) implements Effect {
    public static final Applied NOTHING = new Applied(List.of(), List.of(), List.of());
  }

  /** None is, because of the one at a position. */
  record Refused(int edit, String reason) implements Effect {}
}
