package org.dbam.partitioning.internal.view;

import java.util.List;
import org.dbam.partitioning.internal.Tape;
import org.dbam.partitioning.internal.transport.Message;

/** How a member learns about the few entities on other members that a reaction touches. */
public sealed interface SurveyMessage extends Message {
  /** Asks for facts. It takes no lock, so the answer may be stale by the time that it is used. */
  record Ask(int survey, List<Need> needs) implements SurveyMessage {}

  /**
   * Answers an {@link Ask} with a {@link FactTape}, leaving out the nodes that the sender does not
   * own.
   */
  record Tell(int survey, Tape facts) implements SurveyMessage {}

  /** One thing to be told about an entity. */
  record Need(long identity, Topic topic) {}

  /** What there is to be told. */
  enum Topic {
    NODE,
    /** A node and its nearest ancestors on the same member. */
    PATH,
    DEGREE,
    CHILDREN,
    DESCENDANTS
  }
}
