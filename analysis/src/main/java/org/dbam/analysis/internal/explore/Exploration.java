package org.dbam.analysis.internal.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.dbam.analysis.Explorer;
import org.dbam.analysis.internal.explore.Frontier.Batch;
import org.dbam.analysis.internal.state.Codebook;
import org.dbam.core.Model;

/**
 * One search through a model's states. Each thread has to compile the model for itself, so the
 * caller's starts another only when there is a backlog, and the search has taken longer than that.
 */
public final class Exploration {
  private static final int BACKLOG_PER_THREAD = 8;
  private static final int ALL = Integer.MAX_VALUE;

  private final Model model;
  private final Purpose purpose;
  private final int threads;
  private final BooleanSupplier stopped;
  private final Atlas atlas;
  private final Expander own;
  private final Frontier frontier;
  private final Thread caller = Thread.currentThread();
  private final List<Thread> others = new ArrayList<>();

  /** The time before which another thread is not worth starting. */
  private final long worthwhile;

  private volatile boolean interrupted;

  /** Compiles the model and settles its initial state, on the thread that will drive the search. */
  public Exploration(
      Model model,
      Purpose purpose,
      int maxStates,
      int threads,
      Explorer.Listener listener,
      BooleanSupplier stopped) {
    long start = System.nanoTime();
    this.model = model;
    this.purpose = purpose;
    this.threads = threads;
    this.stopped = stopped;
    atlas = new Atlas(new Codebook(model.initial()));
    own = new Expander(model, purpose, atlas, this::isOver);
    Ledger ledger = new Ledger(purpose.predicates(model).size(), own.initial(), maxStates);
    frontier = new Frontier(ledger, threads, listener);
    long ready = System.nanoTime();
    worthwhile = ready + (ready - start);
  }

  /** Explores, and leaves no thread behind. An interrupt stops it, and stays set. */
  public Chart run() {
    advance(ALL);
    end();
    return frontier.result();
  }

  Codebook codebook() {
    return atlas.codebook();
  }

  Frontier frontier() {
    return frontier;
  }

  /**
   * Explores until so many states are recorded, if it can. Other threads go on a little further.
   */
  void advance(int states) {
    frontier.want(states);
    guarded(
        () -> {
          while (expandBatch(own, states)) {
            recruit();
          }
        });
  }

  /** Ends the other threads. */
  void end() {
    frontier.dismiss();
    others.forEach(this::join);
    if (interrupted) {
      caller.interrupt();
    }
  }

  /** Says, on any thread, whether the search has been stopped or interrupted. */
  boolean isStopped() {
    return stopped.getAsBoolean() || interrupted || caller.isInterrupted();
  }

  private void recruit() {
    int working = others.size() + 1;
    if (working < threads
        && System.nanoTime() - worthwhile > 0
        && frontier.backlog() > (long) BACKLOG_PER_THREAD * working) {
      Thread thread = new Thread(() -> guarded(this::help), "dbam-explorer-" + working);
      thread.setDaemon(true);
      thread.start();
      others.add(thread);
    }
  }

  private void help() {
    Expander expander = new Expander(model, purpose, atlas, this::isOver);
    boolean more = true;
    while (more) {
      more = expandBatch(expander, ALL);
    }
  }

  /** Does some work, and says whether there may be more. */
  private boolean expandBatch(Expander expander, int states) {
    Batch batch;
    try {
      batch = frontier.take(states);
    } catch (InterruptedException e) {
      interrupted = true;
      return true;
    }
    if (batch == null) {
      return false;
    }
    List<Expansion> expansions = new ArrayList<>();
    for (State state : batch.states()) {
      expansions.add(expander.expand(batch.first() + expansions.size(), state));
    }
    frontier.give(batch, expansions);
    return true;
  }

  private boolean isOver() {
    return frontier.isClosed() || isStopped();
  }

  /** Passes on whatever ends a thread, so that the others do not wait for its batch. */
  private void guarded(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | Error e) {
      frontier.fail(e);
    }
  }

  private void join(Thread thread) {
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
  }
}
