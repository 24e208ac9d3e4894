package org.dbam.embedding.internal.graph;

import org.jspecify.annotations.Nullable;

/**
 * A part of a guest that a vertex can stand for.
 *
 * @param index the guest's node or link, or for a place the region, written as {@code ~r}
 */
record Element(Sort sort, int index) {
  /** A guest node, or a meeting point of several: a region's place, or a link. */
  enum Sort {
    NODE,
    PLACE,
    LINK
  }

  static Element node(int node) {
    return new Element(Sort.NODE, node);
  }

  /** Returns the node or region that a shape gives as a parent. */
  static Element place(int place) {
    return new Element(place >= 0 ? Sort.NODE : Sort.PLACE, place);
  }

  static Element link(int link) {
    return new Element(Sort.LINK, link);
  }

  // Written out, since linking a record's own takes a tenth of the time of a small run.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Element that && sort == that.sort && index == that.index;
  }

  @Override
  public int hashCode() {
    return 31 * index + sort.ordinal();
  }
}
