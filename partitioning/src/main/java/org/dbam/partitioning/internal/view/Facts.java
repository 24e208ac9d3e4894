package org.dbam.partitioning.internal.view;

import org.dbam.partitioning.internal.Ref;

/** Takes what members say of their parts. Nothing is locked, so any of it may be stale. */
public interface Facts {
  /** Takes all that the owner of a node knows about it, apart from its content. */
  void node(long identity, int member, int label, long process, Ref parent, Ref[] links);

  /** Takes what a member has of a hub. */
  void holding(int member, Holding holding);
}
