/**
 * The page of {@code --report}. These classes choose, bound and word what it shows, and write that
 * into it as JSON. The scripts among their resources lay it out.
 */
@NullMarked
package org.dbam.cli.internal.html;

import org.jspecify.annotations.NullMarked;
