/** Processes as agents: what they remember, who votes on a move, and how far they can see. */
@NullMarked
package org.dbam.reaction.internal.agent;

import org.jspecify.annotations.NullMarked;
