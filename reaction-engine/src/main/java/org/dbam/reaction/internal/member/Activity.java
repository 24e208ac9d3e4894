package org.dbam.reaction.internal.member;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import org.dbam.core.internal.store.Store;

/** Which of a member's nodes reactions have lately used, if the machine rebalances. */
final class Activity {
  private static final int REMEMBERED = 1 << 14;

  private final LongArrayList latest = new LongArrayList(0);
  private boolean watching;
  private long touches;

  void setWatching(boolean watching) {
    this.watching = watching;
  }

  void fired(Store store, int[] nodes) {
    for (int node = 0; watching && node < nodes.length; node++) {
      touch(store.identity(nodes[node]));
    }
  }

  void claimed(long node) {
    if (watching) {
      touch(node);
    }
  }

  /** Returns how often a node has been used, ever. */
  long touches() {
    return touches;
  }

  LongList latest() {
    return latest;
  }

  private void touch(long identity) {
    if (latest.size() < REMEMBERED) {
      latest.add(identity);
    } else {
      latest.set((int) (touches % REMEMBERED), identity);
    }
    touches++;
  }
}
