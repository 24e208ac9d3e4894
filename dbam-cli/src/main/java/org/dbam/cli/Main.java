package org.dbam.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.dbam.cli.internal.command.Dbam;
import org.dbam.cli.internal.process.Console;
import org.dbam.cli.internal.process.Exit;
import org.dbam.cli.internal.process.Interruption;
import org.dbam.cli.internal.process.Signals;

/** The entry point of the {@code dbam} command, which ties it to this JVM's streams and signals. */
public final class Main {
  private static final int PATIENCE_SECONDS = 5;

  private Main() {}

  /** Runs a command, and ends the JVM with its status. */
  public static void main(String[] args) {
    // The console has standard output to itself: what a plug-in prints must not get into a result.
    System.setOut(System.err);
    Dbam.forgoUnusedFeatures();
    Interruption interruption = new Interruption();
    CompletableFuture<Exit> outcome = new CompletableFuture<>();
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> windUp(interruption, outcome), "dbam-interruption"));
    try {
      outcome.complete(Dbam.run(Console.system(), interruption, args));
    } finally {
      outcome.complete(Exit.BROKEN);
    }
    System.exit(outcome.join().status());
  }

  /**
   * A JVM that starts to shut down before the command has ended was sent a signal. It exits with
   * 128 plus the signal's number, unless the command still comes to an outcome of its own.
   */
  private static void windUp(Interruption interruption, CompletableFuture<Exit> outcome) {
    if (outcome.isDone() || !interruption.request()) {
      return;
    }
    CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS)
        .execute(() -> offerToQuit(outcome));
    if (outcome.join() != Exit.INTERRUPTED) {
      Runtime.getRuntime().halt(outcome.join().status());
    }
  }

  /** A step may never end, as when a plug-in loops. */
  private static void offerToQuit(CompletableFuture<Exit> outcome) {
    if (Signals.onInterrupt(() -> outcome.complete(Exit.INTERRUPTED)) && !outcome.isDone()) {
      System.err.println("dbam: still stopping. Interrupt again to quit without results.");
    }
  }
}
