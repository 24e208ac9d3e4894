package org.dbam.partitioning.internal;

/** One step of what a member does to its part, when it loads a state. */
public sealed interface Change {
  /** The member owns this hub from now on. It is new, or comes from another member. */
  record Adopt(Ref hub) implements Change {}

  /** A member has attachments on a hub that it does not own. Both it and the owner are told. */
  record Tie(Ref hub, int holder) implements Change {}

  /** A node that the member owns is as the image says. */
  record Put(NodeImage node) implements Change {}
}
