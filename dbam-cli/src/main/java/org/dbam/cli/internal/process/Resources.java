package org.dbam.cli.internal.process;

import java.util.ArrayDeque;
import java.util.Deque;

/** What a command has acquired on the way, and must give back however it ends. */
public final class Resources implements AutoCloseable {
  private final Deque<Runnable> releases = new ArrayDeque<>();

  /** Runs an action when the command ends, before those that were added earlier. */
  public void add(Runnable release) {
    releases.push(release);
  }

  @Override
  public void close() {
    releases.forEach(Runnable::run);
  }
}
