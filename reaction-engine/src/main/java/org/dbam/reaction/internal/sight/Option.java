package org.dbam.reaction.internal.sight;

import org.dbam.embedding.internal.Candidate;
import org.dbam.embedding.internal.guest.Instance;
import org.dbam.reaction.Move;

/**
 * One of the moves that an agent looks at in a turn, and what it takes to propose it.
 *
 * @param weight how many of the agent's moves it stands for
 */
public record Option(Move move, Instance instance, Candidate candidate, double weight) {}
