package org.dbam.reaction.internal.commit;

import java.util.List;
import org.dbam.partitioning.internal.ChangeTape;
import org.dbam.partitioning.internal.Tape;
import org.dbam.partitioning.internal.view.Claim;

/**
 * One member's part in each of a batch of reactions, the oldest first.
 *
 * @param claimEnds where each share's claims end, and likewise for its holds and its changes
 * @param claims each {@link Claim} that the member must check, and then keep true
 * @param holds each {@link Hold} that it needs besides those on its claims
 * @param changes what it does for the reactions that commit, as a {@link ChangeTape}
 * @param summonses what its processes have to vote on, in the order of the shares
 */
public record Shares(
    int[] claimEnds,
    Tape claims,
    int[] holdEnds,
    long[] holds,
    int[] changeEnds,
    Tape changes,
    List<Summons> summonses) {
  /** The hearing that goes with a share. */
  public record Summons(int share, Hearing hearing) {}

  /** Returns the number of shares. */
  public int size() {
    return claimEnds.length;
  }

  /** Returns where a share begins, given where all end. */
  static int start(int[] ends, int share) {
    return share == 0 ? 0 : ends[share - 1];
  }
}
