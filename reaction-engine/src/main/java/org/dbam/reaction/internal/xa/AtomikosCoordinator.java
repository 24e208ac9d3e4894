package org.dbam.reaction.internal.xa;

import jakarta.transaction.HeuristicMixedException;
import jakarta.transaction.HeuristicRollbackException;
import jakarta.transaction.NotSupportedException;
import jakarta.transaction.RollbackException;
import jakarta.transaction.SystemException;
import jakarta.transaction.TransactionManager;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import javax.transaction.xa.XAResource;

/**
 * Runs each transaction as a JTA transaction in Atomikos, with one XA branch for each member.
 *
 * <p>Transactions are decided one at a time, in the order submitted, on a daemon thread of this
 * coordinator. Each costs one round trip to its slowest member, plus tens of microseconds in
 * Atomikos. The first coordinator in a JVM starts Atomikos on that thread.
 *
 * <p>Every transaction ends with one call of {@code finish} or {@code fail}. One that is undecided
 * when the coordinator closes fails with a {@link CancellationException}, possibly after {@link
 * #close} has returned.
 */
public final class AtomikosCoordinator implements AutoCloseable {
  private final ExecutorService thread;
  private final CompletableFuture<Boolean> closing = new CompletableFuture<>();

  /** Starts the coordinator of a member. */
  @SuppressWarnings("FutureReturnValueIgnored")
  public AtomikosCoordinator(int member) {
    thread =
        Executors.newSingleThreadExecutor(
            task -> {
              Thread coordinator = new Thread(task, "dbam-coordinator-" + member);
              coordinator.setDaemon(true);
              return coordinator;
            });
    // Only a head start: if it fails, the first transaction tries again and reports why.
    thread.submit(() -> Atomikos.transactionManager());
  }

  /** Accepts a transaction to be decided later, so that the member's engine never waits. */
  public void submit(Transaction transaction) {
    try {
      thread.execute(() -> decide(transaction));
    } catch (RejectedExecutionException e) {
      transaction.fail(closed());
    }
  }

  /** Stops coordinating. Does not wait for votes that are still out. */
  @Override
  public void close() {
    closing.completeExceptionally(closed());
    thread.shutdown();
  }

  private void decide(Transaction transaction) {
    if (closing.isDone()) {
      transaction.fail(closed());
      return;
    }
    Ballot ballot = new Ballot(transaction, closing);
    try {
      commit(Atomikos.transactionManager(), ballot);
    } catch (RollbackException e) {
      ballot.rolledBack(e);
    } catch (Exception | Error e) {
      ballot.broke(e);
    }
    ballot.conclude();
  }

  private static void commit(TransactionManager manager, Ballot ballot)
      throws HeuristicMixedException,
          HeuristicRollbackException,
          NotSupportedException,
          RollbackException,
          SystemException {
    // A slow member is not a failed one. It is the cluster that says when a member is lost.
    manager.setTransactionTimeout(Integer.MAX_VALUE);
    manager.begin();
    try {
      for (XAResource branch : ballot.branches()) {
        manager.getTransaction().enlistResource(branch);
      }
      manager.commit();
    } finally {
      // Left on this thread, a broken transaction would become the parent of the next one.
      if (manager.getTransaction() != null) {
        manager.rollback();
      }
    }
  }

  private static CancellationException closed() {
    return new CancellationException("the coordinator is closed");
  }
}
