package org.dbam.embedding.internal.check;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.guest.Pattern;
import org.dbam.embedding.internal.search.Plans;
import org.dbam.partitioning.internal.view.View;

/**
 * Examines the matches of a condition for one that answers a {@link Question}.
 *
 * <p>A match with a node of a redex's family in it or above it is not in every candidate's context.
 * But among more such matches than the redex has nodes, with none of those nodes in common, one
 * always is. So the last of them answers the question too.
 */
public final class WitnessFinder implements Examiner {
  private final Probe probe;
  private final LongSet avoided;
  private final IntSet redexFamilies;
  private final int redexNodes;

  /** The nodes through which a candidate could touch the matches that have been counted. */
  private final LongSet exposed = new LongOpenHashSet();

  private int counted;
  private long[] witness = {};

  /**
   * Looks for a match that has no node with one of some identities in it or above it.
   *
   * @param redex the family of each node of a redex, in whose context it must lie wherever that is
   */
  public WitnessFinder(Probe probe, List<Long> avoided, int[] redex) {
    this.probe = probe;
    this.avoided = new LongOpenHashSet(avoided);
    redexFamilies = new IntOpenHashSet(redex);
    redexNodes = redex.length;
  }

  /** Forgets the matches that it has counted, since the state has changed. */
  public void forget() {
    exposed.clear();
    counted = 0;
  }

  @Override
  public Pattern pattern() {
    return probe.pattern();
  }

  @Override
  public Plans plans() {
    return probe.plans();
  }

  @Override
  public double occurrences(View view, int[] nodes) {
    if (probe.occurrences(view, nodes) == 0) {
      return 0;
    }
    Store store = view.store();
    LongSet lineage = new LongOpenHashSet();
    LongArrayList touchable = new LongArrayList(0);
    for (int node : nodes) {
      int at = node;
      while (store.kind(at) == Kind.NODE && lineage.add(store.identity(at))) {
        if (avoided.contains(store.identity(at)) || exposed.contains(store.identity(at))) {
          return 0;
        }
        if (redexFamilies.contains(store.family(at))) {
          touchable.add(store.identity(at));
        }
        at = view.seesParent(at) ? store.parent(at) : at;
      }
    }
    if (view.isBlind()) {
      return 0;
    }
    exposed.addAll(touchable);
    if (!touchable.isEmpty() && ++counted <= redexNodes) {
      return 0;
    }
    witness = lineage.toLongArray();
    return 1;
  }

  @Override
  public long[] witness() {
    return witness;
  }
}
