package org.dbam.embedding.internal.watch;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.List;
import org.dbam.core.internal.store.Store;
import org.dbam.core.internal.store.StoreObserver;

/**
 * Follows a motif that is only counted and is a {@link Branch}. It counts on a place just before
 * the first write of a step below it, and again after the step, in memory that the step uses
 * anyway.
 *
 * <p>The counts on a few places are told with one match each, as examples, and the others as one
 * sum.
 */
final class Grove implements StoreObserver {
  private static final int MOST_EXAMPLES = 256;

  private final Quarry quarry;
  private final Branch root;
  private final Store store;
  private final List<Match> changes;
  private final int height;
  private final boolean[] placed;
  private final boolean readsContent;

  /** The places whose counts the step may have changed, each with its count before. */
  private final Notes doubted = new Notes();

  private final Int2ObjectMap<Match> examples = new Int2ObjectOpenHashMap<>();

  /** The sum of the counts on all other places, and how much of it has been told. */
  private long sum;

  private long told;
  private final long[] counts = new long[2];
  private boolean retired;

  Grove(Quarry quarry, Branch root, Store store, List<Match> changes) {
    this.quarry = quarry;
    this.root = root;
    this.store = store;
    this.changes = changes;
    height = root.height();
    placed = quarry.families(quarry::readsParent);
    readsContent = quarry.any(quarry::readsContent);
  }

  Quarry quarry() {
    return quarry;
  }

  /** Counts on every place, for the next sweep to tell. */
  void begin() {
    for (int place = 0; place < store.limit() && !retired; place++) {
      recount(place, 0);
    }
  }

  /**
   * Catches up with the writes so far, and says whether it goes on. If a place has become too
   * crowded to count on again and again, it tells all matches as lost, for a {@link Beat} to take
   * over.
   */
  boolean sweep() {
    for (int at = 0; at < doubted.size(); at++) {
      recount((int) doubted.key(at), doubted.value(at));
    }
    doubted.clear();
    if (retired) {
      examples.values().forEach(example -> changes.add(example.lost()));
      sum = 0;
    }
    if (sum != told) {
      changes.add(Match.unnamed(quarry.number(), sum - told));
      told = sum;
    }
    return !retired;
  }

  /** If a node that is a root now was one before, it was doubted as it lost that label. */
  @Override
  public void labelled(int node) {
    if (!retired && root.needsLabel() && root.admits(store, node) && !doubted.contains(node)) {
      doubted.put(node, 0);
    }
  }

  @Override
  public void relabelling(int node) {
    if (!retired) {
      doubt(node);
      doubtFrom(store.parent(node));
    }
  }

  @Override
  public void unlabelling(int node) {
    relabelling(node);
  }

  @Override
  public void relabelled(int node) {
    labelled(node);
  }

  @Override
  public void moving(int node, int to) {
    if (!retired && (readsContent || placed[store.family(node)])) {
      shift(store.parent(node), node, -1);
      shift(to, node, 1);
    }
  }

  /** Settles at once what a move does to a place, if it can and no example is at stake. */
  private void shift(int place, int node, int change) {
    if (place == NONE
        || !root.admits(store, place)
        || doubted.contains(place)
        || !root.foresee(store, place, node, change, counts)) {
      doubtFrom(place);
    } else if (examples.size() == MOST_EXAMPLES
        && (counts[0] == 0 || !examples.containsKey(place))) {
      sum += counts[1] - counts[0];
    } else if ((counts[0] | counts[1]) != 0) {
      doubted.put(place, (int) counts[0]);
    }
  }

  private void doubtFrom(int lowest) {
    int place = lowest;
    for (int level = 0; level < height && place != NONE; level++) {
      doubt(place);
      place = store.parent(place);
    }
  }

  private void doubt(int place) {
    if (root.admits(store, place) && !doubted.contains(place)) {
      doubted.put(place, count(place));
    }
  }

  private int count(int place) {
    long count = root.count(store, place);
    retired |= count == Branch.TOO_MANY;
    return retired ? 0 : (int) count;
  }

  private void recount(int place, int before) {
    Match example = before == 0 ? null : examples.remove(place);
    if (example == null) {
      sum -= before;
    } else {
      changes.add(example.lost());
    }
    int count = count(place);
    if (count > 0 && examples.size() < MOST_EXAMPLES) {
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
}
