package org.dbam.reaction;

import java.util.List;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.reaction.internal.exact.Replayer;

/**
 * Checks that reactions are a run of a model, whatever machine they came from. A step costs what it
 * touches, and the replay keeps the whole state in memory.
 */
public final class Replay {
  private final Replayer replayer;

  /** Starts in a model's initial state as it is written, so that the first steps may settle it. */
  public Replay(Model model) {

    replayer = new Replayer(model);
  }

  /**
   * Takes the next step.
   *
   * @throws IllegalReactionException if the model does not allow it, in which case nothing changes
   */
  public void apply(Reaction reaction) throws IllegalReactionException {
    replayer.apply(reaction);
  }

  /**
   * Takes the next step, which is an update.
   *
   * @throws IllegalReactionException if it does not fit the state, in which case nothing changes
   */
  public void applyUpdate(AppliedUpdate update) throws IllegalReactionException {
    replayer.applyUpdate(update);
  }

  /** Returns the state that the steps so far have led to. */
  public Bigraph state() {
    return replayer.state();
  }

  /** Returns the identity of each node of that {@link #state}, at the same cost. */
  public List<Long> identities() {
    return replayer.identities();
  }
}
