package org.dbam.testkit;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What is asked of a plug-in, in the words that a failure uses. */
enum Promise {
  NAME("it has one name, made of letters, digits, - and _"),
  CONFIGURE("configure returns a new instance for an argument, or says why it refuses"),
  REGISTERED("ServiceLoader finds it under its name"),
  SENSE("it throws nothing, and its answers are in range"),
  REPEATABLE("it answers equal questions alike, in any order and on any thread"),
  STATELESS("it does not change once it is configured"),
  PROMPT("no method blocks"),
  LEASE("it uses an Agent only during the call that it is passed to"),
  CONSULTED("the model puts it to use"),
  REPLAY("the trace of a run replays, and ends in the machine's state"),
  OWNERSHIP("after a run, each node has the owner that the strategy gives");

  /** Ends a check. The contract turns it into an {@link AssertionError}. */
  static final class Breach extends RuntimeException {
    private Breach(String message, @Nullable Throwable cause) {
      super(message, cause);
    }
  }

  private final String words;

  Promise(String words) {
    this.words = words;
  }

  String words() {
    return words;
  }

  Breach broken(String evidence) {
    return broken(evidence, null);
  }

  Breach broken(String evidence, @Nullable Throwable cause) {
    return new Breach(words + ".\n  But " + evidence + ".", cause);
  }

  /** Puts a question to a plug-in, which breaks this promise if it throws or returns null. */
  <T> T ask(String question, Supplier<? extends @Nullable T> call) {
    T answer;
    try {
      answer = call.get();
    } catch (Exception | AssertionError | LinkageError | StackOverflowError e) {
      throw broken(question + " threw " + e, e);
    }
    if (answer == null) {
      throw broken(question + " returned null");
    }
    return answer;
  }
}
