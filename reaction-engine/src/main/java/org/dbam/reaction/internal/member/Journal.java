package org.dbam.reaction.internal.member;

import java.util.ArrayList;
import java.util.List;
import org.dbam.core.Value;
import org.dbam.embedding.internal.guest.Instance;
import org.dbam.reaction.PluginException;
import org.dbam.reaction.internal.commit.Outcome;
import org.dbam.reaction.internal.commit.Step;
import org.dbam.reaction.internal.member.Reply.Tally;
import org.dbam.reaction.internal.plugin.Fault;
import org.jspecify.annotations.Nullable;

/** Keeps count of how a member's draws have ended, and its reactions until they are reported. */
final class Journal {

  private final long[] firings;
  private List<Step> steps = new ArrayList<>();
  private List<Value> lastArguments = List.of();
  private boolean recording;
  private int lastInstance;
  private long reported;
  private long reactions;
  private long distributed;
  private long aborts;
  private long nulls;
  private long vetoes;
  private long passes;
  private @Nullable Fault fault;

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

  void committed(int guest, Instance instance, boolean spanning) {
    fired(guest, instance.index(), instance.rule().arguments());
    distributed += spanning ? 1 : 0;
  }

  /** Counts a try that has not fired. */
  void count(Outcome outcome) {
    if (outcome == Outcome.NULL) {
      nulls++;
    } else if (outcome == Outcome.ABORTED) {
      aborts++;
    } else if (outcome == Outcome.VETOED) {
      vetoes++;
    }
  }

  /** Counts a move that was turned down without being proposed. */
  void passed() {
    passes++;
  }

  void failed(PluginException failure) {
    fault = fault == null ? Fault.of(failure) : fault;
  }

  boolean hasFault() {
    return fault != null;
  }

  @Nullable Fault fault() {
    return fault;
  }

  /** Returns the fingerprint of the last instance to fire since this was last asked, or -1. */
  long takeLastFired() {
    long fingerprint = reported == reactions ? -1 : lastFired();
    reported = reactions;
    return fingerprint;
  }

  /** Returns the fingerprint of the last instance to fire, of which there must be one. */
  long lastFired() {
    return Instance.fingerprint(lastInstance, lastArguments);
  }

  long reactions() {
    return reactions;
  }

  long[] firings() {
    return firings.clone();
  }

  Tally tally(long suggests, long retracts) {
    return new Tally(reactions, distributed, aborts, nulls, vetoes, passes, suggests, retracts);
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
