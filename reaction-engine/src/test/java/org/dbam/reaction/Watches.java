package org.dbam.reaction;

import org.dbam.reaction.internal.watch.Watcher;

/** Lets tests in other packages see what only a machine can. */
public final class Watches {
  private Watches() {}

  /** Returns what a machine would tell of its states. */
  public static Watcher watcherOf(Watch watch) {
    return watch.watcher();
  }
}
