/** The figures that the table compares. */
@NullMarked
package org.dbam.benchmarks.internal.sides;

import org.jspecify.annotations.NullMarked;
