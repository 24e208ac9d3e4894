/** A client's hold on the members, from both sides. */
@NullMarked
package org.dbam.cluster.internal.session;

import org.jspecify.annotations.NullMarked;
