package org.dbam.reaction.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.dbam.core.internal.store.Labels;
import org.dbam.partitioning.internal.Tape;
import org.dbam.partitioning.internal.TapeReader;
import org.dbam.partitioning.internal.TapeWriter;
import org.dbam.partitioning.internal.transport.Message;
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
    Labels none = new Labels(List.of());
    TapeReader claims = new TapeReader(shares.terms(), none);
    TapeWriter kept = new TapeWriter(none);
    int[] ends = new int[shares.size()];
    for (int share = 0; share < ends.length; share++) {
      while (claims.position() < shares.termEnds()[share]) {
        long head = claims.next();
        boolean hold = head < 0;
        long[] rest =
            LongStream.generate(claims::next)
                .limit(hold ? 0 : 1 + Claim.detailsOf((int) head))
                .toArray();
        if (hold || !kinds.contains(Claim.kindOf((int) head))) {
          kept.add(head);
          Arrays.stream(rest).forEach(kept::add);
        }
      }
      ends[share] = kept.position();
    }
    return new Shares(
        ends,
        new Tape(kept.take().bytes(), shares.terms().controls()),
        shares.changeEnds(),
        shares.changes(),
        shares.summonses());
  }
}
