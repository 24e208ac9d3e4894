/**
 * Decides properties on every run, by a search of the product of the state space with a tableau of
 * the negated property. Both are built as the search comes to them.
 */
@NullMarked
package org.dbam.analysis.internal.ltl;

import org.jspecify.annotations.NullMarked;
