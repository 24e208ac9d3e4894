package org.dbam.reaction.internal.remote;

import org.jspecify.annotations.Nullable;

/** A member has died, frozen or been cut off. The others may go on from the last epoch. */
public final class MemberLostException extends RuntimeException {
  public MemberLostException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
