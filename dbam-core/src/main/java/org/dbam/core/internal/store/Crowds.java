package org.dbam.core.internal.store;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** For each crowded hub, by a number, where its list starts and where each family's run does. */
final class Crowds {
  private final int width;
  private final IntArrayList free = new IntArrayList(0);
  private int[] starts = {};
  private int count;

  Crowds(int families) {
    width = families + 1;
  }

  void copyFrom(Crowds other) {
    count = other.count;
    if (starts.length < count * width) {
      starts = new int[other.starts.length];
    }
    System.arraycopy(other.starts, 0, starts, 0, count * width);
    free.clear();
    free.addAll(other.free);
  }

  /** Returns the number of a crowd with nothing in it. */
  int open() {
    if (!free.isEmpty()) {
      return free.popInt();
    }
    starts = Records.grown(starts, (count + 1L) * width);
    Arrays.fill(starts, count * width, (count + 1) * width, NONE);
    return count++;
  }

  /** Takes back the number of a crowd that is empty again. */
  void close(int crowd) {
    free.add(crowd);
  }

  int first(int crowd) {
    return starts[crowd * width];
  }

  void setFirst(int crowd, int attachment) {
    starts[crowd * width] = attachment;
  }

  int run(int crowd, int family) {
    return starts[crowd * width + 1 + family];
  }

  void setRun(int crowd, int family, int attachment) {
    starts[crowd * width + 1 + family] = attachment;
  }
}
