package org.dbam.reaction.internal.commit;

/** Looks at a member's part after each spanning reaction that the member has a share in. */
public interface CommitObserver {
  /**
   * Says whether it has to see all reactions in the order of their stamps, so that nothing else may
   * be agreed while a transaction is open here.
   */
  boolean needsOrder();

  /**
   * Learns that the share of a proposal has been applied, given that one's position in its batch.
   */
  void committed(long stamp, int proposer, int position);
}
