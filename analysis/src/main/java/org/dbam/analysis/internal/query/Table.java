package org.dbam.analysis.internal.query;

import org.dbam.core.Value;

/** What is kept of the matches of one motif, which is as little as the properties need. */
sealed interface Table permits Counter, Listing, Product {
  /** Ends the changes of one state, and tells those who have read what they change. */
  void commit();

  /** Reads the number of occurrences, and blames an overflow on a position. */
  Value count(int position);

  /** Reads whether there is any. */
  boolean hasAny();

  /** Returns the nodes of a recent match, or none if it knows of none. */
  long[] example();
}
