package org.dbam.reaction.internal.sight;

import org.dbam.embedding.internal.guest.Instance;
import org.dbam.reaction.Move;

/** One of the moves that an agent looks at in a turn. */
public record Option(Move move, int guest, Instance instance) {}
