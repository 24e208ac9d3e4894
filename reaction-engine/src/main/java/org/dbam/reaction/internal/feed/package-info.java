/** Updates from outside: reading them, checking them, and fitting them in between reactions. */
@NullMarked
package org.dbam.reaction.internal.feed;

import org.jspecify.annotations.NullMarked;
