/** The seam through which members talk, on whatever network. */
@NullMarked
package org.dbam.partitioning.internal.transport;

import org.jspecify.annotations.NullMarked;
