package org.dbam.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;

/** A process that a test has started, and that does not outlive it. */
final class Child implements AutoCloseable {
  private static final int POLL_MILLIS = 20;

  private final Process process;
  private final CompletableFuture<String> out;
  private final CompletableFuture<String> err;

  Child(ProcessBuilder builder) throws IOException {
    process = builder.start();
    out = drain(process.getInputStream());
    err = drain(process.getErrorStream());
  }

  static Outcome run(ProcessBuilder builder) throws IOException, InterruptedException {
    try (Child child = new Child(builder)) {
      return child.outcome();
    }
  }

  long pid() {
    return process.pid();
  }

  /** Waits until something is so, which it must be before the process ends. */
  void await(Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      if (!process.isAlive()) {
        throw new AssertionError("the process ended early: " + outcome());
      }
      Thread.sleep(POLL_MILLIS);
    }
  }

  void signal(String name) throws IOException, InterruptedException {
    signal(pid(), name);
  }

  static void signal(long pid, String name) throws IOException, InterruptedException {
    run(new ProcessBuilder("sh", "-c", "kill -" + name + " " + pid)).succeeded();
  }

  boolean isAlive() {
    return process.isAlive();
  }

  Outcome outcome() throws InterruptedException {
    return new Outcome(process.waitFor(), out.join(), err.join());
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }

  private static CompletableFuture<String> drain(InputStream stream) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return new String(stream.readAllBytes(), UTF_8);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        },
        task -> new Thread(task).start());
  }
}
