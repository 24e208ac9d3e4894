package org.dbam.cluster.internal.node;

import org.apache.ignite.internal.mem.IgniteOutOfMemoryException;

/** Finds what went wrong beneath the exceptions that wrap it. */
public final class Causes {
  private Causes() {}

  /** Returns the innermost cause. */
  public static Throwable root(Throwable failure) {
    Throwable cause = failure.getCause();
    return cause == null ? failure : root(cause);
  }

  /** Says whether a failure comes of a full heap, or of there being no room for pages. */
  public static boolean isOutOfMemory(Throwable failure) {
    return include(failure, OutOfMemoryError.class)
        || include(failure, IgniteOutOfMemoryException.class);
  }

  /** Says whether a failure, or any of its causes, is of a kind. */
  public static boolean include(Throwable failure, Class<? extends Throwable> kind) {
    Throwable cause = failure.getCause();
    return kind.isInstance(failure) || (cause != null && include(cause, kind));
  }
}
