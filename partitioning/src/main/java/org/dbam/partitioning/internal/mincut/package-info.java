/** A multilevel graph partitioner, and the graph that it sees in a state. */
@NullMarked
package org.dbam.partitioning.internal.mincut;

import org.jspecify.annotations.NullMarked;
