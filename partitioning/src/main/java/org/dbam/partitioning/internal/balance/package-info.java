/** Chooses what a member hands to others, when load or traffic is lopsided. */
@NullMarked
package org.dbam.partitioning.internal.balance;

import org.jspecify.annotations.NullMarked;
