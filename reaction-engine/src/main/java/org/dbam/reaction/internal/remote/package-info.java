/** What a cluster gives a machine, and what it needs to run a member of one. */
@NullMarked
package org.dbam.reaction.internal.remote;

import org.jspecify.annotations.NullMarked;
