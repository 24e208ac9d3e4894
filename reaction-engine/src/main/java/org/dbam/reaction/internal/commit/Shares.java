package org.dbam.reaction.internal.commit;

import java.util.List;
import org.dbam.partitioning.internal.ChangeTape;
import org.dbam.partitioning.internal.Tape;
import org.dbam.partitioning.internal.view.Claim;

/**
 * One member's part in each of a batch of reactions, the oldest first.
 *
 * @param termEnds where each share's terms end, and likewise for its changes
 * @param terms each {@link Claim} that the member must check and then keep true, and each {@link
 *     Hold} that it needs besides, which is one negative word
 * @param changes what it does for the reactions that commit, as a {@link ChangeTape}
 * @param summonses what its processes have to vote on, in the order of the shares
 */
public record Shares(
    int[] termEnds, Tape terms, int[] changeEnds, Tape changes, List<Summons> summonses) {
  /** The hearing that goes with a share. */
  public record Summons(int share, Hearing hearing) {}

  /** Returns the number of shares. */
  public int size() {
    return termEnds.length;
  }

  /** Returns where a share begins, given where all end. */
  static int start(int[] ends, int share) {
    return share == 0 ? 0 : ends[share - 1];
  }
}
