package org.dbam.reaction.internal.watch;

import java.util.List;
import org.dbam.core.Model;
import org.dbam.embedding.internal.watch.Match;
import org.dbam.embedding.internal.watch.Motif;

/** Hears of each settled state of one run, in the order of the trace, and only when it is final. */
public interface Watcher {
  /** Returns the model whose runs it can follow. */
  Model model();

  /** Refuses a model that it cannot follow. One that starts in another state will do. */
  default void checkModel(Model other) {
    if (other.kind() != model().kind() || !other.signature().equals(model().signature())) {
      throw new IllegalArgumentException("the properties were read for another model");
    }
  }

  /** Returns the patterns whose matches it is to be told. */
  List<Motif> motifs();

  /** Gives it to a machine, or throws {@link IllegalStateException} if one has it. */
  void engage();

  /** Says whether it has been told of a state. */
  boolean hasBegun();

  /**
   * Takes the next state, or the first.
   *
   * @param until the time before which no further state can begin
   * @param changes what it has gained and lost, in a list that is used again
   */
  void entered(double time, double until, List<Match> changes);

  /**
   * Takes all the matches of the last state again, from other members, whose examples may be
   * others.
   */
  void retold(List<Match> matches);

  /** Learns that no further state begins before a time. */
  void lasted(double time);

  /** Learns whether the last state is a deadlock. */
  void rested(boolean deadlock);

  /** Learns that members have been lost, or that the run goes on from the last state told. */
  void setInTouch(boolean inTouch);

  /** Says whether nothing that it can still be told would change a verdict. */
  boolean isSettled();

  /** Says whether the run should end. */
  boolean objects();
}
