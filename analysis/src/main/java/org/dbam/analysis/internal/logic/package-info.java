/** The property language as values, and what its expressions mean in one state. */
@NullMarked
package org.dbam.analysis.internal.logic;

import org.jspecify.annotations.NullMarked;
