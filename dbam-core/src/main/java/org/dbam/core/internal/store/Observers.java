package org.dbam.core.internal.store;

/** Tells two observers of each change, in turn. */
record Observers(StoreObserver first, StoreObserver second) implements StoreObserver {
  @Override
  public void added(int entity) {
    first.added(entity);
    second.added(entity);
  }

  @Override
  public void removing(int entity) {
    first.removing(entity);
    second.removing(entity);
  }

  @Override
  public void labelled(int node) {
    first.labelled(node);
    second.labelled(node);
  }

  @Override
  public void relabelling(int node) {
    first.relabelling(node);
    second.relabelling(node);
  }

  @Override
  public void relabelled(int node) {
    first.relabelled(node);
    second.relabelled(node);
  }

  @Override
  public void unlabelling(int node) {
    first.unlabelling(node);
    second.unlabelling(node);
  }

  @Override
  public void reassigning(int node) {
    first.reassigning(node);
    second.reassigning(node);
  }

  @Override
  public void moving(int node, int to) {
    first.moving(node, to);
    second.moving(node, to);
  }

  @Override
  public void moved(int node, int from, int to) {
    first.moved(node, from, to);
    second.moved(node, from, to);
  }

  @Override
  public void linked(int node, int link) {
    first.linked(node, link);
    second.linked(node, link);
  }
}
