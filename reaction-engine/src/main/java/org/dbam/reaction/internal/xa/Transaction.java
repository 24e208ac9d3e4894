package org.dbam.reaction.internal.xa;

import java.util.concurrent.CompletableFuture;

/**
 * One batch of reactions that span members, as its coordinator sees it.
 *
 * <p>Any thread may call these methods, and none of them waits for a member.
 */
public interface Transaction {
  /** Returns the participants, which are distinct. */
  int[] members();

  /**
   * Asks a member to validate its part, lock it and vote. Called once for each member.
   *
   * @return the vote, which is true if the member is prepared
   */
  CompletableFuture<Boolean> prepare(int member);

  /** Tells a member to commit. Called only after every member has voted true. */
  void commit(int member);

  /**
   * Tells a member to roll back. If the transaction does not commit, this is called for every
   * member that was asked to prepare, once its vote is in, and also if it voted false.
   */
  void rollback(int member);

  /** Called once, last, when the outcome has been given to every member. */
  void finish();

  /** Called instead of {@link #finish} if the coordinator itself broke. */
  void fail(Throwable cause);
}
