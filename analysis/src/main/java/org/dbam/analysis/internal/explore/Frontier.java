package org.dbam.analysis.internal.explore;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dbam.analysis.Explorer;
import org.jspecify.annotations.Nullable;

/**
 * Hands the states of a {@link Ledger} to threads, and their expansions back to it in order. There
 * is no barrier between levels: a thread waits only if every wanted state has been handed out.
 */
final class Frontier {
  /** Enough to make the lock rare, and little enough that no thread holds up the numbering. */
  private static final int LARGEST_BATCH = 32;

  /** Threads run ahead of what is wanted by this fraction of it, so that they are seldom idle. */
  private static final int LEAD_DIVISOR = 8;

  /** States with consecutive numbers. */
  record Batch(int first, List<State> states) {}

  private final Ledger ledger;
  private final int threads;
  private final Explorer.Listener listener;

  /** The expansions that came before their turn, by the number of their first state. */
  private final Map<Integer, List<Expansion>> early = new HashMap<>();

  private int handed;

  /** The first state that may not be handed out yet. */
  private int horizon;

  private volatile boolean dismissed;
  private volatile @Nullable Throwable failure;

  Frontier(Ledger ledger, int threads, Explorer.Listener listener) {
    this.ledger = ledger;
    this.threads = threads;
    this.listener = listener;
  }

  /** Says whether it is no use to look for more successors. */
  boolean isClosed() {
    return ledger.isCut() || failure != null || dismissed;
  }

  /** Returns the number of states that wait for a thread. */
  synchronized int backlog() {
    return Math.min(ledger.found(), horizon) - handed;
  }

  /** Lets threads work on so many states, and on a few more that may be wanted next. */
  synchronized void want(int states) {
    long wanted = Math.max(states, ledger.recorded());
    long ahead = wanted + wanted / LEAD_DIVISOR + LARGEST_BATCH;
    horizon = (int) Math.min(ahead, Integer.MAX_VALUE);
    notifyAll();
  }

  /** Ends the work, though some is left. */
  synchronized void dismiss() {
    dismissed = true;
    notifyAll();
  }

  /** Waits for some states, and returns null once so many are recorded, or no more will be. */
  synchronized @Nullable Batch take(int states) throws InterruptedException {
    while (lacks(states) && backlog() == 0) {
      wait();
    }
    if (!lacks(states)) {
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

  /**
   * Extends two lists to all that is known.
   *
   * @param needed a state: if a failure has kept it from being expanded, that is thrown
   */
  synchronized void copy(List<State> states, List<int[]> successors, int needed) {
    states.addAll(ledger.states(states.size(), ledger.found()));
    while (successors.size() < ledger.expanded()) {
      successors.add(ledger.successors(successors.size()));
    }
    if (needed >= successors.size()) {
      throwFailure();
    }
  }

  /** Returns the result once every thread has ended, or throws the first failure. */
  synchronized Chart result() {
    throwFailure();
    return ledger.chart();
  }

  private boolean lacks(int states) {
    return failure == null && !dismissed && ledger.recorded() < Math.min(states, ledger.found());
  }

  private void throwFailure() {
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure instanceof Error error) {
      throw error;
    }
  }
}
