/**
 * Bigraphs, rules and models as immutable values, which any number of threads may share. Start at
 * {@link org.dbam.core.Model}, which shows how to build one in code.
 */
@NullMarked
package org.dbam.core;

import org.jspecify.annotations.NullMarked;
