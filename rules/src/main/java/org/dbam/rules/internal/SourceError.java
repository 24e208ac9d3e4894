package org.dbam.rules.internal;

import java.util.function.Supplier;

/** A fault at a position of the text, on its way out to where the text has a name and lines. */
public final class SourceError extends RuntimeException {
  /** The position of a fault that is not in the text. */
  public static final int NOWHERE = -1;

  private static final long serialVersionUID = 1L;

  /** Reasons quote names, which may be of any length. */
  private static final int LONGEST_REASON = 400;

  private final int position;
  private final String reason;

  /** Takes a reason that starts in lower case and has no full stop. */
  public SourceError(int position, String reason) {
    this(position, reason, LONGEST_REASON);
  }

  private SourceError(int position, String reason, int longest) {
    // No stack trace: the position says it all, and a failed attempt to bind should be cheap.
    super(reason, null, false, false);
    this.position = position;
    this.reason = reason.length() > longest ? reason.substring(0, longest) + "..." : reason;
  }

  /** Returns one whose reason is never cut short, since its reader needs every name in it. */
  public static SourceError unabridged(int position, String reason) {
    return new SourceError(position, reason, Integer.MAX_VALUE);
  }

  /** Calls into the core, and blames a position if the core refuses. */
  public static <T> T at(int position, Supplier<T> call) {
    try {
      return call.get();
    } catch (IllegalArgumentException refusal) {
      throw new SourceError(position, String.valueOf(refusal.getMessage()));
    }
  }

  /** Returns the offset in the text, or {@link #NOWHERE}. */
  public int position() {
    return position;
  }

  /** Returns what is wrong. */
  public String reason() {
    return reason;
  }
}
