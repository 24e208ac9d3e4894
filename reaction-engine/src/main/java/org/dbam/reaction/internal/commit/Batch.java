package org.dbam.reaction.internal.commit;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectRBTreeMap;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.dbam.core.internal.store.Store;
import org.dbam.partitioning.internal.transport.Transport;
import org.dbam.reaction.internal.commit.CommitMessage.Commit;
import org.dbam.reaction.internal.commit.CommitMessage.Prepare;
import org.dbam.reaction.internal.commit.CommitMessage.Rollback;
import org.dbam.reaction.internal.commit.CommitMessage.Vote;
import org.dbam.reaction.internal.xa.Transaction;

/**
 * Proposals that share one transaction. XA has one vote for each member, so a member also answers
 * for each proposal, and the commit carries those that all their members accepted.
 *
 * <p>The coordinator's calls only pass work to the engine thread, where all state here is used.
 */
final class Batch implements Transaction {
  private static final Outcome[] OUTCOMES = Outcome.values();

  private final List<Sponsor> sponsors;
  private final Transport transport;
  private final Executor engine;
  private final Runnable whenDecided;
  private final Int2ObjectMap<Participant> participants = new Int2ObjectRBTreeMap<>();
  private final Outcome[] outcomes;
  private int refusals;
  private long stamp;
  private boolean committed;

  /**
   * A member, and what it is asked.
   *
   * @param proposals for each of its shares, the position of the proposal in the batch
   */
  record Participant(int member, int[] proposals, Shares shares, CompletableFuture<Boolean> vote) {
    Participant(int member, int[] proposals, Shares shares) {
      this(member, proposals, shares, new CompletableFuture<>());
    }
  }

  /**
   * Makes a batch of one proposal for each sponsor.
   *
   * @param after a time that its stamp has to be later than
   */
  Batch(
      List<Sponsor> sponsors,
      List<Participant> asked,
      long after,
      Transport transport,
      Executor engine,
      Runnable whenDecided) {
    this.sponsors = sponsors;
    this.transport = transport;
    this.engine = engine;
    this.whenDecided = whenDecided;
    outcomes = new Outcome[sponsors.size()];
    Arrays.fill(outcomes, Outcome.FIRED);
    stamp = after + 1;
    asked.forEach(participant -> participants.put(participant.member(), participant));
  }

  /** Counts a vote. The transaction is rolled back only when no proposal is left to commit. */
  void onVote(int member, Vote vote) {
    Participant participant = participant(member);
    for (int share = 0; share < vote.answers().length; share++) {
      int proposal = participant.proposals()[share];
      Outcome answer = OUTCOMES[vote.answers()[share]];
      if (answer != Outcome.FIRED) {
        refusals += outcomes[proposal] == Outcome.FIRED ? 1 : 0;
        // A conflict goes before a veto, which may have been of a move that no longer matches.
        outcomes[proposal] = outcomes[proposal] == Outcome.ABORTED ? Outcome.ABORTED : answer;
      }
    }
    stamp = Math.max(stamp, vote.clock() + 1);
    participant.vote().complete(refusals < outcomes.length);
  }

  /** Tells of each proposal, once the transaction is decided, how it has ended. */
  void report() {
    for (int index = 0; index < outcomes.length; index++) {
      boolean undone = outcomes[index] == Outcome.FIRED && !committed;
      sponsors.get(index).decided(undone ? Outcome.ABORTED : outcomes[index], stamp);
    }
  }

  @Override
  public int[] members() {
    return participants.keySet().toIntArray();
  }

  @Override
  public CompletableFuture<Boolean> prepare(int member) {
    Participant participant = participant(member);
    engine.execute(() -> transport.send(member, new Prepare(participant.shares())));
    return participant.vote();
  }

  @Override
  public void commit(int member) {
    engine.execute(
        () -> {
          int[] asked = participant(member).proposals();
          int[] positions = new int[asked.length];
          for (int share = 0; share < positions.length; share++) {
            positions[share] = outcomes[asked[share]] == Outcome.FIRED ? asked[share] : Store.NONE;
          }
          committed = true;
          transport.send(member, new Commit(positions, stamp));
        });
  }

  @Override
  public void rollback(int member) {
    engine.execute(() -> transport.send(member, new Rollback()));
  }

  @Override
  public void finish() {
    engine.execute(whenDecided);
  }

  @Override
  public void fail(Throwable cause) {
    engine.execute(
        () -> {
          throw new IllegalStateException(
              "a transaction of members %s has no outcome".formatted(Arrays.toString(members())),
              cause);
        });
  }

  private Participant participant(int member) {
    return Objects.requireNonNull(participants.get(member));
  }
}
