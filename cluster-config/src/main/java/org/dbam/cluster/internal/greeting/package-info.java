/** Who answers at a cluster's addresses, found out before any Ignite node joins them. */
@NullMarked
package org.dbam.cluster.internal.greeting;

import org.jspecify.annotations.NullMarked;
