package org.dbam.cli;

import java.io.InputStream;
import java.util.concurrent.CompletableFuture;
import org.dbam.cli.internal.process.Interruption;

/** The rest of a feed that sends no more. The user interrupts the command that waits for it. */
final class Silence extends InputStream {
  private final Interruption interruption;
  private final CompletableFuture<Integer> end = new CompletableFuture<>();

  Silence(Interruption interruption) {
    this.interruption = interruption;
  }

  @Override
  public int read() {
    interruption.request();
    return end.join();
  }

  /** Lets the thread go that was left waiting. */
  void end() {
    end.complete(-1);
  }
}
