package org.dbam.reaction.internal.member;

import org.dbam.partitioning.internal.Tape;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.partitioning.internal.view.FactTape;

/**
 * All the walks that go from one member to another at one time. Each carries what its nodes so far
 * look like, so that the member where it ends can usually judge it without a survey.
 *
 * @param clock that of the order which the walks come from, which the receiver may not have had
 * @param walks for each: its origin, its ticket, the walk itself, and where its facts end
 * @param facts a {@link FactTape}
 * @param returned the tickets of the receiver's own draws that have ended
 */
public record Caravan(long clock, Tape walks, Tape facts, int[] returned) implements Message {}
