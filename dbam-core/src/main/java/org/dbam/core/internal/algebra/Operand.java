package org.dbam.core.internal.algebra;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The interfaces of one bigraph on an {@link Assembler}, and where its parts start there. */
final class Operand {
  final int firstItem;
  final int firstPort;
  final int firstLink;
  final int firstRegion;

  /** Few operands have any, so an empty map is one that they share, and cannot be written. */
  Map<String, Integer> innerNames = Map.of();

  // A chain, because filling the sites of a left operand must not move those of the right one.
  private @Nullable Site firstSite;
  private @Nullable Site lastSite;
  private int sites;

  Operand(int firstItem, int firstPort, int firstLink, int firstRegion) {
    this.firstItem = firstItem;
    this.firstPort = firstPort;
    this.firstLink = firstLink;
    this.firstRegion = firstRegion;
  }

  void addInnerName(String name, int link) {
    if (innerNames.isEmpty()) {
      innerNames = new HashMap<>(2);
    }
    innerNames.put(name, link);
  }

  int sites() {
    return sites;
  }

  void addSite(int anchor) {
    Site site = new Site(anchor);
    append(site, site, 1);
  }

  void addSitesOf(Operand right) {
    if (right.firstSite != null) {
      append(right.firstSite, right.lastSite, right.sites);
    }
  }

  private void append(Site first, @Nullable Site last, int count) {
    if (lastSite == null) {
      firstSite = first;
    } else {
      lastSite.next = first;
    }
    lastSite = last;
    sites += count;
  }

  /** Removes all the sites, and returns their anchors in order. */
  int[] takeSites() {
    int[] anchors = new int[sites];
    int count = 0;
    for (Site site = firstSite; site != null; site = site.next) {
      anchors[count++] = site.anchor;
    }
    firstSite = null;
    lastSite = null;
    sites = 0;
    return anchors;
  }

  private static final class Site {
    final int anchor;
    @Nullable Site next;

    Site(int anchor) {
      this.anchor = anchor;
    }
  }
}
