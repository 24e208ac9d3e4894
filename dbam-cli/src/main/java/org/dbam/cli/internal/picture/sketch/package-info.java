/** Decides what a picture of a bigraph shows: what is folded, and what is left out. */
@NullMarked
package org.dbam.cli.internal.picture.sketch;

import org.jspecify.annotations.NullMarked;
