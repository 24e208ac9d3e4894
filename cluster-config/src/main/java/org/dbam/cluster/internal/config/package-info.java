/** Reads and checks the parts of a cluster file. */
@NullMarked
package org.dbam.cluster.internal.config;

import org.jspecify.annotations.NullMarked;
