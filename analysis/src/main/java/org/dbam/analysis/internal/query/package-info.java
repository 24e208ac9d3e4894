/** The values of formulas in a state that keeps changing, at the cost of what changes. */
@NullMarked
package org.dbam.analysis.internal.query;

import org.jspecify.annotations.NullMarked;
