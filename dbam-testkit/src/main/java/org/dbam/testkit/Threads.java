package org.dbam.testkit;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs checks on daemon threads, so that a plug-in that blocks cannot hold up the JVM. */
final class Threads {
  private static final Duration FOR_EVER = Duration.ofNanos(Long.MAX_VALUE);

  private Threads() {}

  /** Does a task, and throws what it throws, or a breach if it takes too long. */
  static void within(Duration timeout, Runnable task) {
    await(List.of(start(task)), timeout);
  }

  /** Does tasks at once, and throws what the first in the list to fail has thrown. */
  static void together(List<Runnable> tasks) {
    await(tasks.stream().map(Threads::start).toList(), FOR_EVER);
  }

  private static Future<Boolean> start(Runnable task) {
    FutureTask<Boolean> future = new FutureTask<>(task, true);
    Thread thread = new Thread(future, "dbam-contract");
    thread.setDaemon(true);
    thread.start();
    return future;
  }

  private static void await(List<Future<Boolean>> futures, Duration timeout) {
    try {
      for (Future<Boolean> future : futures) {
        future.get(TimeUnit.NANOSECONDS.convert(timeout), TimeUnit.NANOSECONDS);
      }
    } catch (TimeoutException e) {
      throw Promise.PROMPT.broken(
          "the check had not ended after %d ms".formatted(timeout.toMillis()), e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the check was interrupted");
    } finally {
      futures.forEach(future -> future.cancel(true));
    }
  }
}
