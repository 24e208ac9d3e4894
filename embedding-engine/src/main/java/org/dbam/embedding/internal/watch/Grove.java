package org.dbam.embedding.internal.watch;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.dbam.core.internal.store.Store;
import org.dbam.core.internal.store.StoreObserver;

/**
 * Follows a motif that is only counted and is a {@link Branch}, by keeping its count on each place.
 * After a step the places just above the writes are counted again, from memory that the step has
 * used.
 *
 * <p>The counts on a few places are told with one match each, as examples, and the others as one
 * sum.
 */
final class Grove implements StoreObserver {
  private static final int MOST_EXAMPLES = 256;
  private static final int EXAMPLE = -1;

  private final Quarry quarry;
  private final Branch root;
  private final Store store;
  private final List<Match> changes;
  private final int height;
  private final boolean[] families;
  private final boolean[] placed;
  private final boolean readsContent;
  private final IntArrayList relabelled = new IntArrayList();
  private final IntArrayList refilled = new IntArrayList();
  private final Int2ObjectMap<Match> examples = new Int2ObjectOpenHashMap<>();

  /** The count on each entity, or {@link #EXAMPLE}. */
  private Counts counts = new Counts();

  /** The sum of those counts, and how much of it has been told. */
  private long sum;

  private long told;
  private boolean retired;

  Grove(Quarry quarry, Branch root, Store store, List<Match> changes) {
    this.quarry = quarry;
    this.root = root;
    this.store = store;
    this.changes = changes;
    height = root.height();
    families = quarry.families(node -> true);
    placed = quarry.families(quarry::readsParent);
    readsContent = quarry.any(quarry::readsContent);
  }

  Quarry quarry() {
    return quarry;
  }

  /** Counts on every place, for the next sweep to tell. */
  void begin() {

    for (int place = 0; place < store.limit() && !retired; place++) {
      recount(place);
    }
  }

  /**
   * Catches up with the writes so far, and says whether it goes on. If a place has become too
   * crowded to count on again and again, it tells all matches as lost, for a {@link Beat} to take
   * over.
   */
  boolean sweep() {
    while (!relabelled.isEmpty()) {
      recount(relabelled.popInt());
    }
    while (!refilled.isEmpty()) {
      int place = refilled.popInt();
      for (int level = 0; level < height && place != NONE; level++) {
        if (root.admits(store, place)) {
          recount(place);
        }
        place = store.parent(place);
      }
    }
    return tell();
  }

  @Override
  public void labelled(int node) {
    if (!retired && families[store.family(node)]) {
      relabelled.add(node);
      if (placed[store.family(node)]) {
        refill(store.parent(node));
      }
    }
  }

  @Override
  public void relabelled(int node) {
    labelled(node);
  }

  @Override
  public void unlabelling(int node) {
    labelled(node);
  }

  @Override
  public void moved(int node, int from, int to) {
    if (!retired && (readsContent || placed[store.family(node)])) {
      refill(from);
      refill(to);
    }
  }

  private void refill(int place) {
    if (place != NONE) {
      refilled.add(place);
    }
  }

  private void recount(int place) {
    long count = root.count(store, place);
    if (count == Branch.TOO_MANY) {
      retired = true;
      return;
    }
    // A pattern that seldom occurs is so spared a look at the counts.
    if (count == 0 && sum == 0 && !examples.containsKey(place)) {
      return;
    }
    boolean exemplary = count > 0 && examples.size() < MOST_EXAMPLES;
    int before = counts.exchange(place, exemplary ? EXAMPLE : (int) count);
    if (before == EXAMPLE) {
      changes.add(examples.remove(place).lost());
    } else {
      sum -= before;
    }
    if (exemplary) {
      exemplify(place, count);
    } else {
      sum += count;
    }
  }

  private void exemplify(int place, long count) {
    int[] images = new int[quarry.pattern().shape().nodes()];
    root.pick(store, place, images);
    Match example = quarry.read(store, images, NONE, count);
    examples.put(place, example);
    changes.add(example);
  }

  private boolean tell() {
    if (retired) {
      examples.values().forEach(example -> changes.add(example.lost()));
      examples.clear();
      counts = new Counts();
      sum = 0;
    }
    if (sum != told) {
      changes.add(Match.unnamed(quarry.number(), sum - told));
      told = sum;
    }
    return !retired;
  }
}
