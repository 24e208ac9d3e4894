package org.dbam.reaction.internal.commit;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.dbam.partitioning.internal.Part;
import org.dbam.partitioning.internal.transport.Transport;
import org.dbam.partitioning.internal.view.Scene;
import org.dbam.reaction.internal.commit.CommitMessage.Vote;
import org.dbam.reaction.internal.edit.Patch;
import org.dbam.reaction.internal.xa.Transaction;
import org.jspecify.annotations.Nullable;

/** Takes a member's proposals to its coordinator: all that came up while the last were decided. */
public final class Committer {
  private final Transport transport;
  private final Clock clock;
  private final Executor engine;
  private final Consumer<Transaction> coordinator;
  private final Dockets dockets;
  private final Drafter drafter;
  private List<Sponsor> waiting = new ArrayList<>();
  private @Nullable Batch open;

  /** Makes a committer, given a way back to the member's thread from any other. */
  public Committer(Part part, Clock clock, Executor engine, Consumer<Transaction> coordinator) {
    this.clock = clock;
    this.engine = engine;
    this.coordinator = coordinator;
    transport = part.transport();
    dockets = new Dockets(transport.members(), part.store().labels());
    drafter = new Drafter(dockets);
  }

  /**
   * Proposes a patch that was judged and planned on a scene, unless that has yet to show more.
   *
   * @param hearings what the processes of each member have to vote on
   * @return how many members it touches, or 0 if it is not proposed
   */
  public int propose(Scene scene, Patch patch, Int2ObjectMap<Hearing> hearings, Sponsor sponsor) {
    if (!drafter.draft(scene, patch, hearings)) {
      return 0;
    }
    waiting.add(sponsor);
    return dockets.end(waiting.size() - 1);
  }

  /** Begins a transaction for the waiting proposals, unless one is open. */
  public void dispatch() {
    if (open == null && !waiting.isEmpty()) {
      Batch batch = new Batch(waiting, dockets.take(), clock.now(), transport, engine, this::close);
      waiting = new ArrayList<>(waiting.size());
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
