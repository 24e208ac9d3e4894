package org.dbam.reaction.simulation;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.dbam.partitioning.Message;
import org.dbam.partitioning.internal.Tape;
import org.dbam.partitioning.internal.view.Claim;
import org.dbam.reaction.internal.commit.CommitMessage.Prepare;
import org.dbam.reaction.internal.commit.Shares;

/** Takes a safeguard out on the wire, to show that the tests which rely on it can fail. */
final class Sabotage {
  private Sabotage() {}

  /** Makes members vote without checking or locking some kinds of claim. */
  static UnaryOperator<Message> dropping(Claim... kinds) {
    return message ->
        message instanceof Prepare prepare
            ? new Prepare(without(List.of(kinds), prepare.shares()))
            : message;
  }

  private static Shares without(List<Claim> kinds, Shares shares) {
    long[] words = shares.claims().words();
    LongArrayList kept = new LongArrayList();
    int[] ends = new int[shares.size()];
    int at = 0;
    for (int share = 0; share < ends.length; share++) {
      while (at < shares.claimEnds()[share]) {
        int head = (int) words[at];
        int length = 2 + Claim.detailsOf(head);
        if (!kinds.contains(Claim.kindOf(head))) {
          kept.addElements(kept.size(), words, at, length);
        }
        at += length;
      }
      ends[share] = kept.size();
    }
    return new Shares(
        ends,
        new Tape(kept.toLongArray(), shares.claims().controls()),
        shares.holdEnds(),
        shares.holds(),
        shares.changeEnds(),
        shares.changes(),
        shares.summonses());
  }
}
