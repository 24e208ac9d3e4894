/** Pieces of SVG with known sizes, and the one place where text is escaped for it. */
@NullMarked
package org.dbam.cli.internal.picture.svg;

import org.jspecify.annotations.NullMarked;
