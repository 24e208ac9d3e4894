package org.dbam.reaction.internal.commit;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;

/**
 * Changes that wait for votes.
 *
 * @param after a time that their stamp has to be later than
 * @param shares what is asked of each member that they touch
 */
public record Proposal(long after, Int2ObjectMap<Share> shares, Sponsor sponsor) {
  /** Hears how a proposal ends. */
  public interface Sponsor {
    /** Learns the outcome, and the stamp if it has fired. */
    void decided(Outcome outcome, long stamp);
  }
}
