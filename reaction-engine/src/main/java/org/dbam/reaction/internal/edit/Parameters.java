package org.dbam.reaction.internal.edit;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Store;
import org.dbam.partitioning.internal.view.View;

/**
 * Plans what a reaction does to the content of a matched node. Each way reads only as deep as it
 * has to, and none recurses.
 */
final class Parameters {
  private final Patch patch;
  private final Owners owners;
  private final IntArrayList queue = new IntArrayList();
  private final IntArrayList tops = new IntArrayList();

  /** For each node in the queue, the position of its parent there, or NONE at the top. */
  private final IntArrayList parents = new IntArrayList();

  private final IntArrayList copies = new IntArrayList();
  private final LongArrayList copyOwners = new LongArrayList();

  Parameters(Patch patch, Owners owners) {
    this.patch = patch;
    this.owners = owners;
  }

  /** Takes as the parameter the children of a node that are not matched themselves. */
  void select(View view, int holder, int[] matched, boolean deep) {
    tops.clear();
    if (!view.seesChildren(holder, deep)) {
      return;
    }
    Store store = view.store();
    for (int child = store.first(holder); child != NONE; child = store.next(child)) {
      if (!isMatched(child, matched)) {
        tops.add(child);
      }
    }
  }

  static boolean isMatched(int node, int[] matched) {
    for (int image : matched) {
      if (image == node) {
        return true;
      }
    }
    return false;
  }

  /** Puts the parameter in a place, where what heads no process passes to the place's owner. */
  void settle(View view, int place, long owner) {
    Store store = view.store();
    queue.clear();
    for (int index = 0; index < tops.size(); index++) {
      follow(store, tops.getInt(index), place, owner);
    }
    while (!queue.isEmpty()) {
      int parent = queue.popInt();
      if (isOpen(view, parent)) {
        for (int child = store.first(parent); child != NONE; child = store.next(child)) {
          follow(store, child, parent, owner);
        }
      }
    }
  }

  void drop(View view) {
    listAll(view);
    for (int index = queue.size() - 1; index >= 0; index--) {
      patch.remove(queue.getInt(index));
    }
  }

  /** Copies the parameter. New identities go by the order of the old, which every store shares. */
  void copy(View view, int place, long placeOwner, IntToLongFunction fresh) {
    Store store = view.store();
    listAll(view);
    long[] originals = queue.intStream().mapToLong(store::identity).sorted().toArray();
    int first = patch.newcomers();
    for (int rank = 0; rank < originals.length; rank++) {
      patch.create(Kind.NODE, fresh.applyAsLong(first + rank));
    }
    copies.clear();
    copyOwners.clear();
    for (int index = 0; index < queue.size(); index++) {
      int original = queue.getInt(index);
      int parent = parents.getInt(index);
      int copy = Patch.newcomer(first + Arrays.binarySearch(originals, store.identity(original)));
      long owner = parent == NONE ? placeOwner : copyOwners.getLong(parent);
      if (owners.heads(store.family(original))) {
        owner =
            owners.born(store.labels().control(store.label(original)), patch.identity(copy), owner);
      }
      copies.add(copy);
      copyOwners.add(owner);
      patch.put(copy, store.label(original), parent == NONE ? place : copies.getInt(parent), owner);
      patch.addLinksOf(store, original);
    }
  }

  private void follow(Store store, int node, int place, long placeOwner) {
    long owner = owners.of(store, node);
    boolean changesHands = owner != placeOwner && !owners.heads(store.family(node));
    if (changesHands || store.parent(node) != place) {
      patch.put(node, store.label(node), place, changesHands ? placeOwner : owner);
      patch.addLinksOf(store, node);
    }
    if (changesHands) {
      queue.add(node);
    }
  }

  private void listAll(View view) {
    Store store = view.store();
    queue.clear();
    parents.clear();
    for (int index = 0; index < tops.size(); index++) {
      queue.add(tops.getInt(index));
      parents.add(NONE);
    }
    for (int index = 0; index < queue.size(); index++) {
      int parent = queue.getInt(index);
      if (isOpen(view, parent)) {
        for (int child = store.first(parent); child != NONE; child = store.next(child)) {
          queue.add(child);
          parents.add(index);
        }
      }
    }
  }

  private static boolean isOpen(View view, int node) {
    Store store = view.store();
    return !store.labels().isAtomic(store.label(node)) && view.seesChildren(node, true);
  }
}
