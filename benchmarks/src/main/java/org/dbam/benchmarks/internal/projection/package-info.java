/** Counts of the traffic of more members than a computer has cores for, on a simulated network. */
@NullMarked
package org.dbam.benchmarks.internal.projection;

import org.jspecify.annotations.NullMarked;
