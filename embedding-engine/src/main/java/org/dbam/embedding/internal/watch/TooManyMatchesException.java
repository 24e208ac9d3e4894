package org.dbam.embedding.internal.watch;

/** A watched pattern has more matches than a member has room for. */
public final class TooManyMatchesException extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  TooManyMatchesException(String controls, int matches) {
    super(
        "a watched pattern (%s) has more than %d matches, which is all that memory can hold; join its parts by a parent or a link, or count them one by one"
            .formatted(controls, matches));
  }

  /** Leaves out the name of the class, since a member's failure reaches the user as this text. */
  @Override
  @SuppressWarnings("OverrideThrowableToString")
  public String toString() {
    return String.valueOf(getMessage());
  }
}
