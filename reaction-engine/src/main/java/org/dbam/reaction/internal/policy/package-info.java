/** The policies that are built in, which use only what a plug-in can, and who follows which. */
@NullMarked
package org.dbam.reaction.internal.policy;

import org.jspecify.annotations.NullMarked;
