package org.dbam.reaction.internal.commit;

import org.dbam.partitioning.internal.transport.Message;

/**
 * Two-phase commit between a proposer and the members that its reactions touch. A proposer has one
 * transaction open at a time, so its address names the transaction.
 */
public sealed interface CommitMessage extends Message {
  /** Asks a member to vote on its shares of a batch of reactions, the oldest first. */
  record Prepare(Shares shares) implements CommitMessage {}

  /**
   * Answers for each share, with the ordinal of an {@link Outcome}, which is FIRED where it is
   * validated, locked and accepted, and gives the sender's logical clock.
   */
  record Vote(byte[] answers, long clock) implements CommitMessage {}

  /**
   * Says which shares everyone accepted. Those take effect at a stamp above all votes' clocks.
   *
   * @param positions for each share, the position of its proposal in the batch, or -1 if it is
   *     refused
   */
  record Commit(int[] positions, long stamp) implements CommitMessage {}

  /** Says that none takes effect. */
  record Rollback() implements CommitMessage {}
}
