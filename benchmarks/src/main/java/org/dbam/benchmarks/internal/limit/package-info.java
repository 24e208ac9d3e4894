/** What a programmer would write for one model alone, which is the limit for a general machine. */
@NullMarked
package org.dbam.benchmarks.internal.limit;

import org.jspecify.annotations.NullMarked;
