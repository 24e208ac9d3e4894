/** A recorded run as one graph with history. */
@NullMarked
package org.dbam.analysis.internal.history;

import org.jspecify.annotations.NullMarked;
