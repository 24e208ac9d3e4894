/** The table of targets, and the command that prints it. */
@NullMarked
package org.dbam.benchmarks.internal.table;

import org.jspecify.annotations.NullMarked;
