/** A model's rules, compiled for one thread to fire on slates. */
@NullMarked
package org.dbam.analysis.internal.rewrite;

import org.jspecify.annotations.NullMarked;
