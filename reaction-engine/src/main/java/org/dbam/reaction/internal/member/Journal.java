package org.dbam.reaction.internal.member;

import java.util.ArrayList;
import java.util.List;
import org.dbam.core.Value;
import org.dbam.embedding.internal.guest.Instance;
import org.dbam.reaction.internal.commit.Outcomes;
import org.dbam.reaction.internal.commit.Proposal;
import org.dbam.reaction.internal.commit.Step;
import org.dbam.reaction.internal.member.Reply.Tally;

/** Keeps count of how a member's draws have ended, and its reactions until they are reported. */
final class Journal implements Outcomes {

  private final long[] firings;
  private List<Step> steps = new ArrayList<>();
  private List<Value> lastArguments = List.of();
  private boolean recording;
  private int lastInstance = -1;
  private long reactions;
  private long distributed;
  private long aborts;
  private long nulls;

  Journal(int guests) {
    firings = new long[guests];
  }

  void setRecording(boolean recording) {
    this.recording = recording;
  }

  boolean isRecording() {
    return recording;
  }

  void fired(int guest, int instance, List<Value> arguments) {
    lastInstance = instance;
    lastArguments = arguments;
    firings[guest]++;
    reactions++;
  }

  void record(Step step) {
    steps.add(step);
  }

  @Override
  public void committed(Proposal proposal, Step step) {
    fired(proposal.guest(), step.instance(), step.arguments());
    distributed += proposal.shares().size() > 1 ? 1 : 0;
    if (recording) {
      record(step);
    }
  }

  @Override
  public void aborted() {
    aborts++;
  }

  void nullEvent() {
    nulls++;
  }

  /** Returns the fingerprint of the last instance to fire since this was last asked, or -1. */
  long takeLastFired() {
    long fingerprint = lastInstance < 0 ? -1 : Instance.fingerprint(lastInstance, lastArguments);
    lastInstance = -1;
    return fingerprint;
  }

  long[] firings() {
    return firings.clone();
  }

  Tally tally(long suggests, long retracts) {
    return new Tally(reactions, distributed, aborts, nulls, suggests, retracts);
  }

  List<Step> takeSteps() {
    if (steps.isEmpty()) {
      return List.of();
    }
    List<Step> taken = steps;
    steps = new ArrayList<>();
    return taken;
  }
}
