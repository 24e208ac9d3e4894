package org.dbam.cli.internal.report;

import java.util.Optional;

/** The result of a command, which can be told to a person or to a program. */
public interface Report {
  /** Returns a summary whose length is bounded, however large the model is. */
  Page text();

  /** Returns the whole result. Scripts rely on the names of its fields. */
  JsonObject json();

  /** Returns why what the command checked does not hold, if it does not. */
  default Optional<String> refutation() {
    return Optional.empty();
  }

  /** Says whether the command has passed over bad input, which it has told of already. */
  default boolean skippedInput() {
    return false;
  }

  /** Says whether the files that the command has written are to take their places. */
  default boolean keepsOutputs() {
    return refutation().isEmpty();
  }
}
