package org.dbam.reaction.internal.member;

/** The draws or turns that a member may still begin in a round. */
final class Allowance {
  private long left;
  private long unused;
  private int lead;
  private boolean waiting;

  /**
   * Begins a round.
   *
   * @param lead how many there may be from the first on that has to wait for another member
   */
  void begin(long count, int lead) {
    left = count;
    this.lead = lead;
    unused = 0;
    waiting = false;
  }

  boolean remains() {
    return left > 0;
  }

  /** Returns how many the lead has held back. */
  long unused() {
    return unused;
  }

  /** Notes that something has to wait for another member. */
  void waitFromNowOn() {
    waiting = true;
  }

  void spend(boolean waits) {
    left--;
    waiting |= waits;
    if (waiting && --lead == 0) {
      unused = left;
      left = 0;
    }
  }

  void end() {
    left = 0;
  }
}
