package org.dbam.analysis.internal.query;

import java.util.List;
import org.dbam.embedding.internal.watch.Motif;

/**
 * A part of a motif whose matches combine freely with those of its other parts, as {@code S} does
 * in {@code S | I}. Such a motif is counted from its parts, and no match of the whole is ever
 * found.
 *
 * @param motif the part, whose one field is the place where the parts meet, if they have to
 * @param copies for each time that the whole has the part, its nodes there
 */
record Factor(Motif motif, List<int[]> copies) {}
