package org.dbam.reaction;

import java.util.List;

/**
 * One step of a fed run, told by identities as a {@link Reaction} is.
 *
 * @param update what was applied, in which each handle is an identity or a new edge
 * @param created the new nodes and edges in the order of the edits, each node before its edges
 */
public record AppliedUpdate(Update update, List<Long> created) {
  /** Copies the list. */
  public AppliedUpdate {
    created = List.copyOf(created);
  }
}
