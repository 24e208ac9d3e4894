package org.dbam.cluster.internal.session;

import org.dbam.cluster.internal.mesh.Link;
import org.dbam.cluster.internal.node.Causes;
import org.dbam.cluster.internal.session.Control.Failure;
import org.dbam.reaction.MachineException;
import org.dbam.reaction.internal.remote.MemberLostException;

/** Carries a member's failure to the client as text, since no exception may be deserialised. */
final class Failures {
  /** Far below any limit on a message. */
  private static final int LONGEST = 1000;

  private Failures() {}

  static Failure describe(Throwable cause) {
    if (Causes.isOutOfMemory(cause)) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return failure(
          false,
          ("it ran out of memory (%s), with a heap of %s MB\n"
                  + "Start more members, or give each more, as in JAVA_OPTS=-Xmx%sm.")
              .formatted(Causes.root(cause).getMessage(), megabytes, 2 * megabytes));
    } else if (Causes.include(cause, MemberLostException.class)) {
      return failure(true, String.valueOf(cause.getMessage()));
    } else if (cause instanceof IllegalArgumentException) {
      return failure(false, String.valueOf(cause.getMessage()));
    }
    return failure(false, cause + (cause.getCause() == null ? "" : ", from " + Causes.root(cause)));
  }

  /** Returns what the client throws for a failure of the member at the other end of a link. */
  static RuntimeException raise(Link member, Failure failure) {
    return failure.loss()
        ? new MemberLostException(failure.cause() + ", says " + member.peer().role(), null)
        : new MachineException(member.peer().role() + " failed: " + failure.cause(), null);
  }

  static IllegalArgumentException tooLong(Link sender, int bytes, int limit) {
    return new IllegalArgumentException(
        "%s sent a message of %d bytes, and the limit here is %d"
            .formatted(sender.peer().role(), bytes, limit));
  }

  private static Failure failure(boolean loss, String cause) {
    return new Failure(loss, cause.substring(0, Math.min(cause.length(), LONGEST)));
  }
}
