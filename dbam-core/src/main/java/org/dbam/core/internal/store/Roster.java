package org.dbam.core.internal.store;

import static org.dbam.core.internal.store.Records.LABEL;

/** The nodes of each family, for a search that has nowhere nearer to start. */
public final class Roster {
  private final Records records;
  private final Labels labels;
  private final EntitySet[] nodes;
  private final int[] sizes;
  private int total;

  Roster(Records records, Labels labels) {
    this.records = records;
    this.labels = labels;
    sizes = new int[labels.signature().size()];
    nodes = new EntitySet[sizes.length];
    for (int family = 0; family < nodes.length; family++) {
      nodes[family] = new EntitySet();
    }
  }

  /** Returns a node of the family, or {@link Store#NONE}. */
  public int first(int family) {
    return nodes[family].from(0);
  }

  /** Returns the next node of the same family, or {@link Store#NONE}. */
  public int next(int node) {
    return nodes[labels.family(records.get(node, LABEL))].from(node + 1);
  }

  public int size(int family) {
    return sizes[family];
  }

  /** Returns the number of nodes of all families. */
  public int size() {
    return total;
  }

  void copyFrom(Roster other) {
    total = other.total;
    for (int family = 0; family < sizes.length; family++) {
      if (sizes[family] > 0 || other.sizes[family] > 0) {
        sizes[family] = other.sizes[family];
        nodes[family].copyFrom(other.nodes[family]);
      }
    }
  }

  void add(int node, int family) {
    nodes[family].add(node);
    sizes[family]++;
    total++;
  }

  void remove(int node, int family) {
    nodes[family].remove(node);
    sizes[family]--;
    total--;
  }
}
