package org.dbam.reaction;

import org.dbam.reaction.internal.watch.Watcher;

/**
 * Something that follows every state of a {@link Machine}'s run, by the matches of some patterns.
 * The {@code Monitor} of {@code analysis} implements this, and nothing else should.
 */
public interface Watch {
  /** Returns a machine's way to it, which is outside the public API. */
  Watcher watcher();
}
