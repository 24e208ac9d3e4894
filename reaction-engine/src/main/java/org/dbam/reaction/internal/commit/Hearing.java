package org.dbam.reaction.internal.commit;

import java.util.List;
import org.dbam.core.Value;
import org.dbam.partitioning.internal.NodeImage;

/**
 * A move, put to the agents of one member.
 *
 * @param jurors the identities of those agents
 */
public record Hearing(Motion motion, long[] jurors) {
  /**
   * A move as it travels.
   *
   * @param instance the place of its rule among those that the model lists
   * @param proposer the agent that proposes it, or {@link #NOBODY}
   * @param carried whether all have consented already, and only need to be told
   */
  public record Motion(
      int instance, List<Value> arguments, List<NodeImage> nodes, long proposer, boolean carried) {
    /** The proposer of a move that was drawn by weight. */
    public static final long NOBODY = Long.MIN_VALUE;
  }
}
