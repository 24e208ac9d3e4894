package org.dbam.partitioning.internal.view;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.dbam.core.internal.store.Store;

/** A view of one member's own store, which can list what was read through it. */
public final class LocalView implements View {
  private static final Facet[] FACETS = Facet.values();

  private final Store store;
  private final boolean complete;
  private final IntArrayList reads = new IntArrayList();
  private boolean recording;
  private boolean blind;

  /** Makes a view of a store, which is complete if the store holds the whole state. */
  public LocalView(Store store, boolean complete) {
    this.store = store;
    this.complete = complete;
  }

  /** Starts another reading, and says whether to list what it reads. */
  public LocalView reset(boolean record) {
    reads.clear();
    recording = record;
    blind = false;
    return this;
  }

  /** Returns the number of reads listed, repeats included. */
  public int reads() {
    return reads.size() / 2;
  }

  public Facet facet(int read) {
    return FACETS[reads.getInt(2 * read)];
  }

  /** Returns the entity, or the family, of a read. */
  public int subject(int read) {
    return reads.getInt(2 * read + 1);
  }

  @Override
  public Store store() {
    return store;
  }

  @Override
  public boolean seesNode(int node) {
    return read(Facet.NODE, node, store.isLabelled(node));
  }

  @Override
  public boolean seesParent(int node) {
    return seesNode(node);
  }

  @Override
  public boolean seesChildren(int node, boolean deep) {
    if (recording) {
      for (int child = store.first(node); child != Store.NONE; child = store.next(child)) {
        seesNode(store.node(child));
      }
    }
    return degree(node) != UNKNOWN;
  }

  @Override
  public int degree(int hub) {
    return read(Facet.CONTENT, hub, store.isWhole(hub)) ? store.degree(hub) : UNKNOWN;
  }

  @Override
  public boolean seesFamily(int family) {
    return read(Facet.FAMILY, family, complete);
  }

  @Override
  public void defer() {
    blind = true;
  }

  @Override
  public boolean isComplete() {
    return complete;
  }

  @Override
  public boolean isBlind() {
    return blind;
  }

  private boolean read(Facet facet, int subject, boolean present) {
    if (recording) {
      reads.add(facet.ordinal());
      reads.add(subject);
    }
    blind |= !present;
    return present;
  }
}
