package org.dbam.core.internal;

import static java.util.Objects.requireNonNull;

import org.dbam.core.Rule;
import org.jspecify.annotations.Nullable;

/** Lets other modules reach the {@link Opening} of a rule, which the public API hides. */
public final class Openings {
  /** What only {@link Rule} can do. */
  public interface Access {
    /** Returns the opening of a rule, or null if it is ordinary. */
    @Nullable Opening of(Rule rule);

    /** Returns a copy of a rule that has an opening. */
    Rule with(Rule rule, Opening opening);
  }

  private static volatile @Nullable Access access;

  private Openings() {}

  /** Is called as {@link Rule} is initialised, and so before anyone has a rule to ask about. */
  public static void grant(Access granted) {
    access = granted;
  }

  /** Returns the open rule that has a given prototype. */
  public static Rule open(Rule prototype, Opening opening) {
    return requireNonNull(access).with(prototype, opening);
  }

  /** Returns the {@link Opening#declaration} of an open rule, and "" for an ordinary one. */
  public static String declaration(Rule rule) {
    Opening opening = requireNonNull(access).of(rule);
    return opening == null ? "" : opening.declaration();
  }
}
