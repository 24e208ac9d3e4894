package org.dbam.reaction.internal.member;

import java.util.List;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.reaction.internal.commit.Hearing;

/** How a member learns whether moves would be accepted, without proposing them. */
public sealed interface Sounding extends Message {
  /** Asks for the votes on some moves. */
  record Ask(List<Hearing> hearings) implements Sounding {}

  /** Gives them, in the same order. */
  record Answer(boolean[] consents) implements Sounding {}
}
