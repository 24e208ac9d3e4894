package org.dbam.reaction.internal.commit;

import java.util.ArrayList;
import java.util.List;
import org.dbam.core.internal.store.Labels;
import org.jspecify.annotations.Nullable;

/** The next batch while it is being written, with a docket for each member that it touches. */
final class Dockets {
  private final Labels labels;
  private final @Nullable Docket[] byMember;
  private final List<Docket> ofProposal = new ArrayList<>();
  private final List<Docket> ofBatch = new ArrayList<>();

  Dockets(int members, Labels labels) {
    this.labels = labels;
    byMember = new Docket[members];
  }

  /** Returns a member's docket, with a share begun for the proposal that is being written. */
  Docket of(int member) {
    Docket docket = byMember[member];
    if (docket == null) {
      docket = new Docket(member, labels);
      byMember[member] = docket;
    }
    if (docket.begin()) {
      ofProposal.add(docket);
    }
    return docket;
  }

  /** Ends the proposal at a position in the batch, and returns how many members it touches. */
  int end(int proposal) {
    int members = ofProposal.size();
    for (int index = 0; index < members; index++) {
      Docket docket = ofProposal.get(index);
      if (docket.isEmpty()) {
        ofBatch.add(docket);
      }
      docket.end(proposal);
    }
    ofProposal.clear();
    return members;
  }

  /** Returns what each member is asked, and begins the next batch. */
  List<Batch.Participant> take() {
    List<Batch.Participant> participants = new ArrayList<>(ofBatch.size());
    for (Docket docket : ofBatch) {
      participants.add(docket.take());
    }
    ofBatch.clear();
    return participants;
  }
}
