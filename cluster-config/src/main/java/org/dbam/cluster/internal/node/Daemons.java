package org.dbam.cluster.internal.node;

import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Runs each task on a new daemon thread, which keeps Ignite off the caller's. Ignite would give up
 * halfway at an interrupt, and its threads, some of which outlast a node by a second, are daemons
 * only if the one that starts them is.
 */
public record Daemons(String name) implements Executor, ThreadFactory {
  /** Returns one such thread that runs tasks in order, and drops those given after shutdown. */
  public ExecutorService inOrder() {
    return new ThreadPoolExecutor(
        1,
        1,
        0,
        TimeUnit.SECONDS,
        new LinkedBlockingQueue<>(),
        this,
        new ThreadPoolExecutor.DiscardPolicy());
  }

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
