package org.dbam.reaction.internal.commit;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.dbam.core.internal.store.Labels;
import org.dbam.partitioning.internal.ChangeTape;
import org.dbam.partitioning.internal.TapeWriter;
import org.dbam.reaction.internal.commit.Shares.Summons;

/** One member's {@link Shares} of the next batch, while they are being written. */
final class Docket {
  final int member;
  final TapeWriter terms;

  final ChangeTape changes;

  private final IntArrayList proposals = new IntArrayList();
  private final IntArrayList termEnds = new IntArrayList();

  private final IntArrayList changeEnds = new IntArrayList();
  private final List<Summons> summonses = new ArrayList<>();
  private boolean writing;

  Docket(int member, Labels labels) {
    this.member = member;
    terms = new TapeWriter(labels);
    changes = new ChangeTape(labels);
  }

  boolean isEmpty() {
    return proposals.isEmpty();
  }

  /** Begins a share unless one is being written, and says whether it did. */
  boolean begin() {
    boolean idle = !writing;
    writing = true;
    return idle;
  }

  void hold(long hold) {
    terms.add(~hold);
  }

  void summon(Hearing hearing) {
    summonses.add(new Summons(proposals.size(), hearing));
  }

  /** Ends the share, which belongs to the proposal at a position in the batch. */
  void end(int proposal) {
    writing = false;
    proposals.add(proposal);
    termEnds.add(terms.position());

    changeEnds.add(changes.position());
  }

  /** Returns what has been written, and is empty again. */
  Batch.Participant take() {
    Shares shares =
        new Shares(
            take(termEnds), terms.take(), take(changeEnds), changes.take(), List.copyOf(summonses));

    summonses.clear();
    return new Batch.Participant(member, take(proposals), shares);
  }

  private static int[] take(IntArrayList list) {
    int[] taken = list.toIntArray();
    list.clear();
    return taken;
  }
}
