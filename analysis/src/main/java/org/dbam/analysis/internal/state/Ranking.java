package org.dbam.analysis.internal.state;

/**
 * Keys by which to sort the siblings and the unordered ports of a slate. Equal states get the same
 * keys, up to their own symmetries.
 */
interface Ranking {
  /** Returns the key of each node, in an array that is used again. */
  long[] nodeKeys();

  /** Returns the key of each link in use. Only those of closed edges are read. */
  long[] linkKeys();
}
