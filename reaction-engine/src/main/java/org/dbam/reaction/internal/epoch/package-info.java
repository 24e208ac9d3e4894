/** A member's part as pages of bytes, and the way back from those to any number of members. */
@NullMarked
package org.dbam.reaction.internal.epoch;

import org.jspecify.annotations.NullMarked;
