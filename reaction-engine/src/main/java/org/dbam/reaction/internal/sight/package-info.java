/** What an agent can see of the state around it, and of the states that may come of that. */
@NullMarked
package org.dbam.reaction.internal.sight;

import org.jspecify.annotations.NullMarked;
