package org.dbam.reaction.internal.member;

/**
 * The member that has the whole state, for a client on its own thread. In lockstep an order and a
 * report for every draw would cost many times as much as the draw.
 */
public final class Soloist {
  private final Engine engine;
  private final Proposer proposer;

  Soloist(Engine engine, Proposer proposer) {
    this.engine = engine;
    this.proposer = proposer;
  }

  public double candidates(int guest) {
    return proposer.walker().candidates(guest);
  }

  /** Draws a candidate of a guest, and sees it through. */
  public void draw(int guest) {
    proposer.walker().draw(guest);
  }

  /** Says whether it has something that only a report can carry: a trace, or a failure. */
  public boolean hasNews() {
    return engine.journal.isRecording() || engine.journal.hasFault();
  }

  public long reactions() {
    return engine.journal.reactions();
  }

  /** Returns the fingerprint of the instance that fired last. */
  public long lastFired() {
    return engine.journal.lastFired();
  }

  public long nodes() {
    return engine.part.store().roster().size();
  }
}
