package org.dbam.cluster.internal.node;

import java.util.concurrent.Executor;
import java.util.concurrent.ThreadFactory;

/**
 * Runs each task on a new daemon thread, which keeps Ignite off the caller's. Ignite would give up
 * halfway at an interrupt, and its threads, some of which outlast a node by a second, are daemons
 * only if the one that starts them is.
 */
public record Daemons(String name) implements Executor, ThreadFactory {
  @Override
  public Thread newThread(Runnable task) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public void execute(Runnable task) {
    newThread(task).start();
  }
}
