/** Finds patterns in the whole state of a slate. */
@NullMarked
package org.dbam.analysis.internal.match;

import org.jspecify.annotations.NullMarked;
