/** Reads property files: from text to phrases, and from phrases to formulas over motifs. */
@NullMarked
package org.dbam.analysis.internal.parse;

import org.jspecify.annotations.NullMarked;
