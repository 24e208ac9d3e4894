package org.dbam.partitioning.internal.view;

import org.dbam.core.internal.store.Store;

/**
 * A store that may not hold everything. A reader asks before it relies on a fact, so that the view
 * learns both what is missing and what the reader's conclusion rests on.
 */
public interface View {
  /** The degree of a hub that is not in full view. */
  int UNKNOWN = -1;

  Store store();

  /** Asks for the label, parent, ports and owner of a node. */
  boolean seesNode(int node);

  /** Asks for the parent of a node, on a walk toward its region. */
  boolean seesParent(int node);

  /**
   * Asks for every child of a place that is in view, or every node on a link, with all that {@link
   * #seesNode} gives.
   *
   * @param deep whether the reader will go on to ask for all descendants
   */
  boolean seesChildren(int node, boolean deep);

  /** Asks for the number of children or ports that a hub has on all members, or gets UNKNOWN. */
  int degree(int hub);

  /** Asks for every node of a family. Only a view of the whole state can give that. */
  boolean seesFamily(int family);

  /**
   * Says that the reader needs an answer that no owner has, and is to read again once it has come.
   */
  void defer();

  /** Says whether this is a view of the whole state. */
  boolean isComplete();

  /** Says whether anything that was asked for was missing. No conclusion holds if so. */
  boolean isBlind();
}
