/** How a state is shared among members, for those who write a strategy of their own. */
@NullMarked
package org.dbam.partitioning;

import org.jspecify.annotations.NullMarked;
