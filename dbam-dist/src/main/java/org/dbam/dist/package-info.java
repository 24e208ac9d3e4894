/** Writes those files of the archive that follow from the build. None of this is in the archive. */
@NullMarked
package org.dbam.dist;

import org.jspecify.annotations.NullMarked;
