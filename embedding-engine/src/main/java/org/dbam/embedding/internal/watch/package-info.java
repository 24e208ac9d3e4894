/** Follows the matches of watched patterns from state to state, at the cost of what changes. */
@NullMarked
package org.dbam.embedding.internal.watch;

import org.jspecify.annotations.NullMarked;
