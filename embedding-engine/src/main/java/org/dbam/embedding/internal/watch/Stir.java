package org.dbam.embedding.internal.watch;

/**
 * What a step has touched of one motif, as one member tells all the others.
 *
 * @param beat the place of the motif among those that need a search
 * @param nodes those whose matches are in doubt
 * @param places those that have gained or lost a node with content, whose ancestors are in doubt
 * @param edges those that have gained or lost a port, whose other nodes are in doubt
 */
public record Stir(int beat, long[] nodes, long[] places, long[] edges) {}
