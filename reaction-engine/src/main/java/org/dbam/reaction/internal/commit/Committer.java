package org.dbam.reaction.internal.commit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.dbam.partitioning.Transport;
import org.dbam.reaction.internal.commit.CommitMessage.Vote;
import org.dbam.reaction.internal.xa.Transaction;
import org.jspecify.annotations.Nullable;

/** Takes a member's proposals to its coordinator: all that came up while the last were decided. */
public final class Committer {
  private final Transport transport;
  private final Executor engine;
  private final Consumer<Transaction> coordinator;

  private List<Proposal> waiting = new ArrayList<>();
  private @Nullable Batch open;

  /** Makes a committer, given a way back to the member's thread from any other. */
  public Committer(Transport transport, Executor engine, Consumer<Transaction> coordinator) {
    this.transport = transport;
    this.engine = engine;
    this.coordinator = coordinator;
  }

  public void add(Proposal proposal) {
    waiting.add(proposal);
  }

  /** Begins a transaction for the waiting proposals, unless one is open. */
  public void dispatch() {
    if (open == null && !waiting.isEmpty()) {
      Batch batch = new Batch(waiting, transport, engine, this::close);
      waiting = new ArrayList<>();
      open = batch;
      coordinator.accept(batch);
    }
  }

  public void onVote(int from, Vote vote) {
    Objects.requireNonNull(open).onVote(from, vote);
  }

  public boolean isIdle() {
    return open == null && waiting.isEmpty();
  }

  private void close() {
    Objects.requireNonNull(open).report();
    open = null;
  }
}
