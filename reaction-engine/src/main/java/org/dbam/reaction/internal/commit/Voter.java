package org.dbam.reaction.internal.commit;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.dbam.core.internal.store.Store;
import org.dbam.partitioning.internal.ChangeTape;
import org.dbam.partitioning.internal.Part;
import org.dbam.partitioning.internal.TapeReader;
import org.dbam.partitioning.internal.view.Claim;
import org.dbam.reaction.internal.commit.CommitMessage.Commit;
import org.dbam.reaction.internal.commit.CommitMessage.Prepare;
import org.dbam.reaction.internal.commit.CommitMessage.Vote;
import org.jspecify.annotations.Nullable;

/**
 * The passive role (§4.2): validates each share against this member's own store, locks it, asks the
 * processes, votes, and applies what commits. A share that only reads keeps its locks until the
 * decision too.
 */
public final class Voter {
  private final Part part;
  private final Locks locks;
  private final Clock clock;
  private final Electorate electorate;
  private final CommitObserver observer;
  private final LongConsumer claimedNodes;
  private final Int2ObjectMap<Promise> promisesByProposer = new Int2ObjectOpenHashMap<>();
  private final Deque<IntArrayList> spareGrips = new ArrayDeque<>();
  private final LongArrayList holds = new LongArrayList();

  /**
   * What this member has promised to one transaction.
   *
   * @param hearings for each share, its hearing if that is open
   */
  private record Promise(Shares shares, IntArrayList grips, @Nullable Hearing[] hearings) {}

  /** Makes a voter, which tells a listener the identity of each node that is claimed. */
  public Voter(
      Part part,
      Locks locks,
      Clock clock,
      Electorate electorate,
      CommitObserver observer,
      LongConsumer claimedNodes) {
    this.observer = observer;
    this.part = part;
    this.locks = locks;
    this.clock = clock;
    this.electorate = electorate;
    this.claimedNodes = claimedNodes;
  }

  public void onPrepare(int proposer, Prepare prepare) {
    Shares shares = prepare.shares();
    IntArrayList grips = spareGrips.isEmpty() ? new IntArrayList() : spareGrips.pop();
    Promise promise = new Promise(shares, grips, new Hearing[shares.size()]);
    shares.summonses().forEach(summons -> promise.hearings()[summons.share()] = summons.hearing());
    TapeReader terms = new TapeReader(shares.terms(), part.store().labels());
    byte[] answers = new byte[shares.size()];
    boolean engaged = observer.needsOrder() && !locks.isEmpty();
    for (int share = 0; share < answers.length; share++) {
      Outcome answer = engaged ? Outcome.ABORTED : consider(promise, share, terms);
      if (answer != Outcome.FIRED) {
        promise.hearings()[share] = null;
      }
      answers[share] = (byte) answer.ordinal();
    }
    promisesByProposer.put(proposer, promise);
    part.transport().send(proposer, new Vote(answers, clock.now()));
  }

  public void onCommit(int proposer, Commit commit) {
    clock.advanceTo(commit.stamp());
    Promise promise = Objects.requireNonNull(promisesByProposer.remove(proposer));
    int[] ends = promise.shares().changeEnds();
    TapeReader changes = new TapeReader(promise.shares().changes(), part.store().labels());
    for (int share = 0; share < ends.length; share++) {
      int position = commit.positions()[share];
      boolean fires = position != Store.NONE;
      closeHearing(promise.hearings()[share], fires);
      if (fires) {
        changes.seek(Shares.start(ends, share));
        ChangeTape.apply(changes, ends[share], part, commit.stamp());
        observer.committed(commit.stamp(), proposer, position);
      }
    }
    release(promise);
  }

  public void onRollback(int proposer) {
    Promise promise = Objects.requireNonNull(promisesByProposer.remove(proposer));
    for (Hearing hearing : promise.hearings()) {
      closeHearing(hearing, false);
    }
    release(promise);
  }

  private void release(Promise promise) {
    locks.release(promise.grips(), 0);
    spareGrips.push(promise.grips());
  }

  private Outcome consider(Promise promise, int share, TapeReader terms) {
    int first = promise.grips().size();
    holds.clear();
    if (!check(promise.shares(), share, terms) || !locks.acquire(holds, promise.grips())) {
      return Outcome.ABORTED;
    }
    Hearing hearing = promise.hearings()[share];
    Outcome answer = hearing == null ? Outcome.FIRED : electorate.open(hearing);
    if (answer != Outcome.FIRED) {
      locks.release(promise.grips(), first);
    }
    return answer;
  }

  /** Says whether a share's claims hold and its hubs are still here, and lists its locks. */
  private boolean check(Shares shares, int share, TapeReader terms) {
    terms.seek(Shares.start(shares.termEnds(), share));
    boolean valid = true;
    while (valid && terms.position() < shares.termEnds()[share]) {
      long head = terms.next();
      valid = head < 0 ? checkHold(~head) : checkClaim((int) head, terms);
    }
    return valid;
  }

  private boolean checkHold(long hold) {
    holds.add(hold);
    return !Hold.needsOwner(hold) || part.findOwned(Hold.identity(hold)) != Store.NONE;
  }

  private boolean checkClaim(int head, TapeReader terms) {
    long identity = terms.next();
    Claim claim = Claim.kindOf(head);
    if (claim == Claim.NODE) {
      claimedNodes.accept(identity);
    }
    holds.add(Hold.of(identity, Access.toRead(claim.facet())));
    return claim.holds(part, identity, Claim.detailsOf(head), terms);
  }

  private void closeHearing(@Nullable Hearing hearing, boolean fires) {
    if (hearing != null) {
      electorate.close(hearing, fires);
    }
  }
}
