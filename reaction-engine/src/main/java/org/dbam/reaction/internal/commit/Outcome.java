package org.dbam.reaction.internal.commit;

/** How a try at a reaction ends. */
public enum Outcome {
  FIRED,
  /** The candidate is no match. */
  NULL,
  /** Another reaction got in its way. */
  ABORTED,
  /** A process refused it. */
  VETOED
}
