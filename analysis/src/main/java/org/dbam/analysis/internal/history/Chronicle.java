package org.dbam.analysis.internal.history;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dbam.analysis.History.Lifetime;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Labels;

/**
 * A graph with history (Giese et al., §4.2): every node, link and region that a run has had, with
 * the states in which it was created and deleted.
 *
 * <p>Those are its <em>elements</em>, numbered in the order of their creation. A bigraph's node can
 * change its control, parent and links, so it has one <em>version</em> for each state in which it
 * did. A version lasts until the next, or until the node is deleted.
 */
public final class Chronicle {
  /** The state of deletion of an element that was never deleted. */
  static final int NEVER = Integer.MAX_VALUE;

  final Labels labels;

  /** The time of each state. */
  final DoubleArrayList times = new DoubleArrayList();

  final LongArrayList identities = new LongArrayList();
  final List<Kind> kinds = new ArrayList<>();
  final IntArrayList created = new IntArrayList();
  final IntArrayList deleted = new IntArrayList();

  /** The elements that were deleted, in the order of that. */
  final IntArrayList deletions = new IntArrayList();

  /** Each version as its state, node, label and parent, and then the link of each port. */
  final IntArrayList versions = new IntArrayList();

  Chronicle(Labels labels) {
    this.labels = labels;
  }

  public int states() {
    return times.size();
  }

  public double time(int state) {
    return times.getDouble(state);
  }

  /** Returns when an element existed, or nothing if no state had it. */
  public Optional<Lifetime> lifetime(long identity) {
    int element = identities.indexOf(identity);
    if (element < 0 || created.getInt(element) >= Math.min(states(), deleted.getInt(element))) {
      return Optional.empty();
    }
    int end = deleted.getInt(element);
    double gone = end < states() ? time(end) : Double.POSITIVE_INFINITY;
    return Optional.of(new Lifetime(time(created.getInt(element)), gone));
  }
}
