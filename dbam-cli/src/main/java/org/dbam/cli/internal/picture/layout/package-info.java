/** Places the shapes of a sketch and routes its links, one place at a time from the inside out. */
@NullMarked
package org.dbam.cli.internal.picture.layout;

import org.jspecify.annotations.NullMarked;
