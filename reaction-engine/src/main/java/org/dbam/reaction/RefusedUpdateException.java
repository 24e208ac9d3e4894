package org.dbam.reaction;

import java.util.OptionalInt;

/** An {@link Update} does not fit the model or its state, so none of its edits has been made. */
public final class RefusedUpdateException extends Exception {
  private final int edit;

  /** Refuses an update for its time. */
  public RefusedUpdateException(String reason) {
    this(-1, reason);
  }

  /** Refuses an update for the edit at a position, counting from 0. */
  public RefusedUpdateException(int edit, String reason) {
    super(reason);
    this.edit = edit;
  }

  /** Returns the position of the edit that is at fault, or nothing if the time is. */
  public OptionalInt edit() {
    return edit < 0 ? OptionalInt.empty() : OptionalInt.of(edit);
  }
}
