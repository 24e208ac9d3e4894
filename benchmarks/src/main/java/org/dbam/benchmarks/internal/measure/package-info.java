/** How a figure is taken: warm-up, turns, spread, and the processes that keep figures apart. */
@NullMarked
package org.dbam.benchmarks.internal.measure;

import org.jspecify.annotations.NullMarked;
