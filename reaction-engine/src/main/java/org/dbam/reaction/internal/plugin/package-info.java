/** Finds plug-ins, and stands between them and an engine that must not trust them. */
@NullMarked
package org.dbam.reaction.internal.plugin;

import org.jspecify.annotations.NullMarked;
