/**
 * Pictures of bigraphs, rules and transition systems. A bigraph is reduced to a {@code sketch} of
 * bounded size, which gets its {@code layout} from ELK and is written as {@code svg}.
 */
@NullMarked
package org.dbam.cli.internal.picture;

import org.jspecify.annotations.NullMarked;
