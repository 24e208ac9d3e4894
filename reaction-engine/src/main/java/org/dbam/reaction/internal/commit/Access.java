package org.dbam.reaction.internal.commit;

import org.dbam.partitioning.internal.view.Facet;

/** A way in which a reaction uses an entity. */
enum Access {
  /** It relies on a node's control, parent, ports or owner. */
  READ,
  /** It changes those, or removes the node. */
  WRITE,
  /** It relies on all that is attached to a hub. */
  SURVEY,
  /** It attaches to a hub or detaches from it, which others may do at the same time. */
  ATTACH;

  /** Returns the access of one who reads a node, or what is attached to a hub. */
  static Access toRead(Facet facet) {
    return facet == Facet.NODE ? READ : SURVEY;
  }
}
