package org.dbam.analysis;

/** What is known of a property. */
public enum Verdict {
  /** It is true of all that was checked, and no obligation is open. */
  HOLDS,
  /** It is false, whatever else may happen. */
  VIOLATED,
  /** What was checked does not decide it. */
  UNKNOWN
}
