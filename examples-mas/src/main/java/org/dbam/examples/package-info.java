/** The agents of the examples. They are there to be read and copied, and may change at any time. */
@NullMarked
package org.dbam.examples;

import org.jspecify.annotations.NullMarked;
