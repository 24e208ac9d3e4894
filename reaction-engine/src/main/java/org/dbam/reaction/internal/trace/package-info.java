/**
 * The lines of traces and feeds, as JSON. {@code docs/cli.md} and {@code docs/feeds.md} describe
 * them.
 */
@NullMarked
package org.dbam.reaction.internal.trace;

import org.jspecify.annotations.NullMarked;
