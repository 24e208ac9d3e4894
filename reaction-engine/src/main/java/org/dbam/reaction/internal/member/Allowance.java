package org.dbam.reaction.internal.member;

import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * The draws or turns that a member may still begin in a round.
 *
 * <p>Once one has to wait for another member, only so many more may follow: the <em>lead</em>. A
 * short lead then ends the member's round. A long one slides: each draw that waits has a
 * <em>ticket</em>, and the lead counts from the oldest whose ticket has not come back. So members
 * of a large state do not stop for one another, and those of a small one keep in step.
 */
public final class Allowance {
  /** The ticket of a draw whose end nobody waits for. */
  static final int NO_TICKET = -1;

  /** The longest lead that does not slide. A longer one slides once for each so many draws. */
  public static final int SHORT_LEAD = 32;

  private static final long RETURNED = -1;

  /** For each ticket, how many draws were left when it was given out. */
  private final LongArrayList tickets = new LongArrayList(0);

  private int oldest;
  private long left;

  /** No draw is made while only so many are left. */
  private long floor;

  private long unused;
  private int lead;

  /** How many more draws may be made while one waits, however soon tickets come back. */
  private long reach;

  private boolean slides;
  private boolean waiting;

  /** Begins a round with a lead that does not slide. */
  void begin(long count, int lead) {
    left = count;
    this.lead = lead;
    reach = lead;
    floor = 0;
    unused = 0;
    slides = false;
    waiting = false;
    tickets.clear();
    oldest = 0;
  }

  /** Begins a round with a lead that slides if it is long. */
  void beginSliding(long count, int lead) {
    begin(count, lead);
    slides = lead > SHORT_LEAD;
    reach = slides ? (long) lead * lead / SHORT_LEAD : lead;
  }

  /** Says whether a draw may be made now. */
  boolean remains() {
    return left > floor;
  }

  /** Says whether the round has no draw left to make, and no ticket is out. */
  boolean isOver() {
    return left == 0 && oldest == tickets.size();
  }

  /** Returns how many the lead has held back. */
  long unused() {
    return unused;
  }

  /** Notes that something has to wait for another member. */
  void waitFromNowOn() {
    waiting = true;
  }

  /** Returns a ticket for the draw that is being made, which has to wait for another member. */
  int issueTicket() {
    if (!slides) {
      return NO_TICKET;
    }
    tickets.add(left);
    slide();
    return tickets.size() - 1;
  }

  /** Takes back the ticket of a draw that has ended. */
  void redeem(int ticket) {
    tickets.set(ticket, RETURNED);
    while (oldest < tickets.size() && tickets.getLong(oldest) == RETURNED) {
      oldest++;
    }
    slide();
  }

  void spend(boolean waits) {
    left--;
    waiting |= waits;
    if ((slides ? oldest < tickets.size() : waiting) && --reach == 0) {
      unused = left;
      left = 0;
    }
  }

  void end() {
    left = 0;
  }

  private void slide() {
    floor = oldest == tickets.size() ? 0 : Math.max(0, tickets.getLong(oldest) - lead);
  }
}
