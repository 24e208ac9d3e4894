package org.dbam.reaction.internal.feed;

import static org.dbam.reaction.internal.trace.Quotations.quote;

import org.dbam.reaction.Handle;

/** Phrases for the reasons why updates are refused. */
final class Wording {
  private Wording() {}

  /** Returns a handle as the feed has spelt it. */
  static String of(Handle handle) {
    if (handle instanceof Handle.Id id) {
      return quote(id.value());
    }
    return handle instanceof Handle.Identity identity
        ? Long.toString(identity.value())
        : handle.toString();
  }

  static String noNode(Handle handle) {
    return "there is no node " + of(handle);
  }
}
