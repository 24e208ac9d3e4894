package org.dbam.embedding.internal.watch;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import org.dbam.core.Value;

/**
 * The matches of one motif that a member has found and not yet lost, by each of their nodes.
 *
 * <p>A match has a <em>slot</em>, and the slot has a <em>cell</em> for each node. The cells of one
 * identity form a list.
 */
final class MatchIndex {
  /** A match costs about so many bytes for each node, here and on its way to the monitor. */
  private static final int BYTES_PER_CELL = 128;

  private static final int PREVIOUS = 0;
  private static final int NEXT = 1;

  private final Quarry quarry;
  private final int width;
  private final long mostSlots;
  private final Long2IntOpenHashMap firstCells = new Long2IntOpenHashMap();
  private final IntArrayList freeSlots = new IntArrayList();
  private long[] identities = {};
  private int[] neighbours = {};
  private int[] ways = {};
  private Value[] values = {};
  private int slots;

  MatchIndex(Quarry quarry) {
    this.quarry = quarry;
    width = quarry.pattern().shape().nodes();
    mostSlots = Math.min(Runtime.getRuntime().maxMemory() / BYTES_PER_CELL, 1 << 28) / width;
    firstCells.defaultReturnValue(NONE);
  }

  void add(Match match) {
    int slot = freeSlots.isEmpty() ? newSlot() : freeSlots.popInt();
    ways[slot] = (int) match.ways();
    System.arraycopy(match.values(), 0, values, slot * quarry.fields(), quarry.fields());
    for (int node = 0; node < width; node++) {
      int cell = slot * width + node;
      int next = firstCells.put(match.nodes()[node], cell);
      identities[cell] = match.nodes()[node];
      neighbours[2 * cell + PREVIOUS] = NONE;
      neighbours[2 * cell + NEXT] = next;
      if (next != NONE) {
        neighbours[2 * next + PREVIOUS] = cell;
      }
    }
  }

  /** Removes the matches that have a node, and adds each to some changes as a loss. */
  void remove(long identity, List<Match> changes) {
    for (int cell = firstCells.get(identity); cell != NONE; cell = neighbours[2 * cell + NEXT]) {
      int slot = cell / width;
      Value[] read = quarry.newValues();
      System.arraycopy(values, slot * read.length, read, 0, read.length);
      long[] nodes = Arrays.copyOfRange(identities, slot * width, (slot + 1) * width);
      changes.add(new Match(quarry.number(), nodes, read, -ways[slot]));
      for (int node = 0; node < width; node++) {
        unlink(slot * width + node);
      }
      freeSlots.add(slot);
    }
  }

  /** Takes a cell out of its list, and leaves it pointing into that. */
  private void unlink(int cell) {
    int previous = neighbours[2 * cell + PREVIOUS];
    int next = neighbours[2 * cell + NEXT];
    if (next != NONE) {
      neighbours[2 * next + PREVIOUS] = previous;
    }
    if (previous != NONE) {
      neighbours[2 * previous + NEXT] = next;
    } else if (next != NONE) {
      firstCells.put(identities[cell], next);
    } else {
      firstCells.remove(identities[cell]);
    }
  }

  private int newSlot() {
    if (slots == mostSlots) {
      throw new TooManyMatchesException(quarry.toString(), slots);
    }
    if (slots == ways.length) {
      int capacity = slots + slots / 2 + 16;
      ways = Arrays.copyOf(ways, capacity);
      identities = Arrays.copyOf(identities, capacity * width);
      neighbours = Arrays.copyOf(neighbours, 2 * capacity * width);
      values = Arrays.copyOf(values, capacity * quarry.fields());
    }
    return slots++;
  }
}
