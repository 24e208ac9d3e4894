package org.dbam.reaction.internal.commit;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.dbam.core.internal.store.Store;
import org.dbam.partitioning.internal.Part;
import org.dbam.partitioning.internal.view.Claim;
import org.dbam.reaction.internal.commit.CommitMessage.Commit;
import org.dbam.reaction.internal.commit.CommitMessage.Prepare;
import org.dbam.reaction.internal.commit.CommitMessage.Vote;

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
  private final Int2ObjectMap<List<Promise>> promisesByProposer = new Int2ObjectOpenHashMap<>();

  private record Promise(int index, Share share, List<Hold> holds) {}

  public Voter(Part part, Locks locks, Clock clock, Electorate electorate) {
    this.part = part;
    this.locks = locks;
    this.clock = clock;
    this.electorate = electorate;
  }

  public void onPrepare(int proposer, Prepare prepare) {
    List<Promise> promises = new ArrayList<>();
    Outcome[] answers = new Outcome[prepare.shares().size()];
    for (int index = 0; index < answers.length; index++) {
      Share share = prepare.shares().get(index);
      List<Hold> holds = holds(share);
      answers[index] = consider(share, holds);
      if (answers[index] == Outcome.FIRED) {
        promises.add(new Promise(index, share, holds));
      }
    }
    promisesByProposer.put(proposer, promises);
    part.transport().send(proposer, new Vote(List.of(answers), clock.now()));
  }

  public void onCommit(int proposer, Commit commit) {
    clock.advanceTo(commit.stamp());
    for (Promise promise : Objects.requireNonNull(promisesByProposer.remove(proposer))) {
      boolean fires = commit.accepted()[promise.index()];
      closeHearing(promise, fires);
      if (fires) {
        part.apply(promise.share().changes(), commit.stamp());
      }
      locks.release(promise.holds());
    }
  }

  public void onRollback(int proposer) {
    for (Promise promise : Objects.requireNonNull(promisesByProposer.remove(proposer))) {
      closeHearing(promise, false);
      locks.release(promise.holds());
    }
  }

  private Outcome consider(Share share, List<Hold> holds) {
    if (!isValid(share) || !locks.acquire(holds)) {
      return Outcome.ABORTED;
    }
    Hearing hearing = share.hearing();
    Outcome answer = hearing == null ? Outcome.FIRED : electorate.open(hearing);
    if (answer != Outcome.FIRED) {
      locks.release(holds);
    }
    return answer;
  }

  private void closeHearing(Promise promise, boolean fires) {
    Hearing hearing = promise.share().hearing();
    if (hearing != null) {
      electorate.close(hearing, fires);
    }
  }

  private boolean isValid(Share share) {
    return share.claims().stream().allMatch(claim -> claim.holds(part))
        && Arrays.stream(share.hubs()).allMatch(hub -> part.findOwned(hub) != Store.NONE);
  }

  private static List<Hold> holds(Share share) {
    List<Hold> holds = new ArrayList<>(share.writes());
    for (Claim claim : share.claims()) {
      holds.add(new Hold(claim.identity(), Access.toRead(claim.facet())));
    }
    return holds;
  }
}
