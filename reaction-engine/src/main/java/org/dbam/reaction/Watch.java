package org.dbam.reaction;

import org.dbam.reaction.internal.watch.Watcher;

/**
 * Something that a {@link Machine} can {@linkplain Machine.Builder#watch show every state to}: the
 * {@code Monitor} of {@code analysis}. Programs do not extend this class.
 */
public abstract class Watch {
  private final Watcher watcher;

  /** Is for D-BAM's own modules, and may change in any release. */
  protected Watch(Watcher watcher) {
    this.watcher = watcher;
  }

  final Watcher watcher() {
    return watcher;
  }
}
