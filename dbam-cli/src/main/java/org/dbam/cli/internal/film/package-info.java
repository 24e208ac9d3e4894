/** Stretches of a run, replayed so that the state before and after each reaction can be drawn. */
@NullMarked
package org.dbam.cli.internal.film;

import org.jspecify.annotations.NullMarked;
