package org.dbam.reaction.internal.commit;

/** Hears how a proposal ends. */
public interface Sponsor {
  /** Learns the outcome, and the stamp if it has fired. */
  void decided(Outcome outcome, long stamp);
}
