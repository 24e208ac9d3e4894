/** One JVM's links to the others of its cluster, kept up through losses and splits. */
@NullMarked
package org.dbam.cluster.internal.mesh;

import org.jspecify.annotations.NullMarked;
