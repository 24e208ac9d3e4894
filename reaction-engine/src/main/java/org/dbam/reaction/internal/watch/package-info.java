/** What a monitor is told of a run. */
@NullMarked
package org.dbam.reaction.internal.watch;

import org.jspecify.annotations.NullMarked;
