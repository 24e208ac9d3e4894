package org.dbam.embedding.internal.seek;

import org.dbam.embedding.internal.check.Question;
import org.jspecify.annotations.Nullable;

/**
 * One thing to search for.
 *
 * @param target the number of a guest or a predicate, unless there is a question
 * @param start the node of its pattern to place first
 */
public record Quest(int target, @Nullable Question question, int start, Aim aim) {
  /** What is wanted of the occurrences. */
  public enum Aim {
    /** Whether there is one. */
    ANY,
    /** Whether the part of the pattern that is connected to the start could be in one. */
    PART,
    COUNT,
    /** Their total weight, and one of them chosen by weight. */
    WEIGH,
    /** The weight of those that would be accepted, which their examiner finds out. */
    CANVASS;

    /** Says whether the first find is enough. */
    public boolean isOnce() {
      return this == ANY || this == PART;
    }
  }
}
