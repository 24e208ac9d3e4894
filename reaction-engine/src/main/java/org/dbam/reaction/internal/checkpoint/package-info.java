/** A run on disk. {@code docs/cluster.md} describes the format. */
@NullMarked
package org.dbam.reaction.internal.checkpoint;

import org.jspecify.annotations.NullMarked;
