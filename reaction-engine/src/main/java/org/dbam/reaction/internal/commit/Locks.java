package org.dbam.reaction.internal.commit;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import org.dbam.core.internal.store.Store;
import org.dbam.partitioning.internal.view.LocalView;
import org.dbam.reaction.internal.edit.Patch;

/**
 * What a member has promised to proposals that are still undecided. Nobody waits for a lock, so
 * there is no deadlock: whoever comes second is refused. Locks are on identities, since an entity
 * may be on its way here.
 *
 * <p>A locked identity has a slot, with a counter for each {@link Access}. A <em>grip</em> is the
 * position of one such counter, and is all that it takes to release a lock.
 */
public final class Locks {
  /** The word of a slot that counts its grips, whether they are granted or only asked for. */
  private static final int GRIPS = Access.values().length;

  /** The word of a slot that is 1 if a sweep has passed over its entity. */
  private static final int SPARED = GRIPS + 1;

  private static final int SLOT_SIZE = 8;

  private final Store store;
  private final Long2IntOpenHashMap slots = new Slots();
  private final IntArrayList freeSlots = new IntArrayList();
  private final Writes.Sink check = this::check;
  private long[] identities = {};
  private int[] words = {};
  private boolean blocked;

  /** A table that fills and empties with every transaction, and so never shrinks. */
  private static final class Slots extends Long2IntOpenHashMap {
    private static final long serialVersionUID = 1;

    Slots() {
      super(Hash.DEFAULT_INITIAL_SIZE, Hash.VERY_FAST_LOAD_FACTOR);
      defaultReturnValue(NONE);
    }

    @Override
    protected void rehash(int capacity) {
      if (capacity > n) {
        super.rehash(capacity);
      }
    }
  }

  public Locks(Store store) {
    this.store = store;
  }

  public boolean isEmpty() {
    return slots.isEmpty();
  }

  public boolean isHeld(long identity) {
    return !slots.isEmpty() && slots.containsKey(identity);
  }

  /** Says whether a sweep has to pass over an entity. If so, it gets it again after the release. */
  public boolean spare(long identity) {
    int slot = slots.isEmpty() ? NONE : slots.get(identity);
    if (slot != NONE) {
      words[slot + SPARED] = 1;
    }
    return slot != NONE;
  }

  /** Says whether a reaction within this member would break a promise. */
  public boolean block(LocalView reading, Patch patch) {
    blocked = false;
    for (int read = 0; read < reading.reads(); read++) {
      check(0, reading.subject(read), Access.toRead(reading.facet(read)));
    }
    Writes.list(store, patch, check);
    return blocked;
  }

  /** Takes all of some holds, and adds their grips to a list, or takes none. */
  boolean acquire(LongArrayList holds, IntArrayList grips) {
    int first = grips.size();
    boolean free = true;
    // A proposal does not conflict with itself, so none is granted until all have been checked.
    for (int index = 0; free && index < holds.size(); index++) {
      long hold = holds.getLong(index);
      int slot = slotFor(Hold.identity(hold));
      words[slot + GRIPS]++;
      grips.add(slot + Hold.access(hold).ordinal());
      free = !conflicts(slot, Hold.access(hold));
    }
    for (int index = first; index < grips.size(); index++) {
      words[grips.getInt(index)]++;
    }
    if (!free) {
      release(grips, first);
    }
    return free;
  }

  /** Releases the grips of a list from a position on, and takes them off it. */
  void release(IntArrayList grips, int first) {
    for (int index = first; index < grips.size(); index++) {
      int grip = grips.getInt(index);
      int slot = grip & -SLOT_SIZE;
      words[grip]--;
      if (--words[slot + GRIPS] == 0) {
        vacate(slot);
      }
    }
    grips.size(first);
  }

  private int slotFor(long identity) {
    if (freeSlots.isEmpty()) {
      int count = slots.size() + 1;
      identities = LongArrays.grow(identities, count);
      words = IntArrays.grow(words, count * SLOT_SIZE);
      freeSlots.add((count - 1) * SLOT_SIZE);
    }
    int slot = slots.putIfAbsent(identity, freeSlots.topInt());
    if (slot == NONE) {
      slot = freeSlots.popInt();
      identities[slot / SLOT_SIZE] = identity;
    }
    return slot;
  }

  private void vacate(int slot) {
    long identity = identities[slot / SLOT_SIZE];
    slots.remove(identity);
    freeSlots.add(slot);
    if (words[slot + SPARED] != 0) {
      words[slot + SPARED] = 0;
      int entity = store.find(identity);
      if (entity != NONE) {
        store.noteIfVacant(entity);
      }
    }
  }

  @SuppressWarnings("UnusedVariable") // Every member in a local reaction is this one.
  private void check(int member, int entity, Access access) {
    if (!Patch.isNew(entity)) {
      int slot = slots.get(store.identity(entity));
      blocked |= slot != NONE && conflicts(slot, access);
    }
  }

  private boolean conflicts(int slot, Access wanted) {
    return switch (wanted) {
      case READ -> holders(slot, Access.WRITE) > 0;
      case WRITE -> holders(slot, Access.WRITE) + holders(slot, Access.READ) > 0;
      case SURVEY -> holders(slot, Access.ATTACH) > 0;
      case ATTACH -> holders(slot, Access.SURVEY) > 0;
    };
  }

  private int holders(int slot, Access access) {
    return words[slot + access.ordinal()];
  }
}
