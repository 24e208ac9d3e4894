/** Measures how well a strategy splits a model. */
@NullMarked
package org.dbam.cli.internal.partition;

import org.jspecify.annotations.NullMarked;
