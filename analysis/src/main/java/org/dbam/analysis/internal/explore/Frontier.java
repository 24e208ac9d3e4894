package org.dbam.analysis.internal.explore;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dbam.analysis.Explorer;
import org.jspecify.annotations.Nullable;

/**
 * Hands the states of a {@link Ledger} to threads, and their expansions back to it in order. There
 * is no barrier between levels: a thread waits only if every known state has been handed out.
 */
final class Frontier {
  /** Enough to make the lock rare, and little enough that no thread holds up the numbering. */
  private static final int LARGEST_BATCH = 32;

  /** States with consecutive numbers. */
  record Batch(int first, List<State> states) {}

  private final Ledger ledger;
  private final int threads;
  private final Explorer.Listener listener;

  /** The expansions that came before their turn, by the number of their first state. */
  private final Map<Integer, List<Expansion>> early = new HashMap<>();

  private int handed;
  private volatile @Nullable Throwable failure;

  Frontier(Ledger ledger, int threads, Explorer.Listener listener) {
    this.ledger = ledger;
    this.threads = threads;
    this.listener = listener;
  }

  /** Says whether it is no use to look for more successors. */
  boolean isClosed() {
    return ledger.isCut() || failure != null;
  }

  /** Returns the number of states that wait for a thread. */
  synchronized int backlog() {
    return ledger.found() - handed;
  }

  /** Waits for some states, and returns null if there will be no more. */
  synchronized @Nullable Batch take() throws InterruptedException {
    while (failure == null && backlog() == 0 && ledger.recorded() < handed) {
      wait();
    }
    if (failure != null || backlog() == 0) {
      return null;
    }
    int first = handed;
    handed += Math.max(1, Math.min(LARGEST_BATCH, backlog() / threads));
    return new Batch(first, ledger.states(first, handed));
  }

  synchronized void give(Batch batch, List<Expansion> expansions) {
    early.put(batch.first(), expansions);
    while (failure == null && early.containsKey(ledger.recorded())) {
      try {
        for (Expansion expansion : early.remove(ledger.recorded())) {
          ledger.record(expansion);
        }
        listener.advanced(ledger.recorded(), ledger.found());
      } catch (RuntimeException | Error e) {
        // While the lock is held, so that no later state's failure can come first.
        fail(e);
      }
    }
    notifyAll();
  }

  synchronized void fail(Throwable cause) {
    if (failure == null) {
      failure = cause;
    }
    notifyAll();
  }

  /** Returns the result once every thread has ended, or throws the first failure. */
  synchronized Chart result() {
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure instanceof Error error) {
      throw error;
    }
    return ledger.chart();
  }
}
