/** Many members on one thread, for tests of the protocol and for counts of its traffic. */
@NullMarked
package org.dbam.reaction.internal.simulation;

import org.jspecify.annotations.NullMarked;
