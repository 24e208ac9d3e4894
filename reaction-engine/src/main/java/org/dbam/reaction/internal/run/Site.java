package org.dbam.reaction.internal.run;

import org.dbam.reaction.internal.remote.Vault;
import org.jspecify.annotations.Nullable;

/** Where a machine's members come from. */
public interface Site extends AutoCloseable {
  /** Starts members that hold nothing yet. The last deployment has been closed. */
  Deployment deploy();

  /** Returns where members store their epochs, or null if they cannot be lost. */
  default @Nullable Vault vault() {
    return null;
  }

  /** Says whether a new deployment would have a member that the last one has not. */
  default boolean hasNewMembers() {
    return false;
  }

  @Override
  default void close() {}
}
