package org.dbam.reaction.internal.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.dbam.reaction.MachineException;
import org.dbam.reaction.Reaction;
import org.dbam.reaction.internal.checkpoint.Keeper;
import org.dbam.reaction.internal.epoch.Epoch;
import org.dbam.reaction.internal.epoch.Leaf;
import org.dbam.reaction.internal.remote.Vault;
import org.dbam.reaction.internal.watch.HeldWatcher;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a run into epochs, and holds the record of the last complete one. A reaction is held back
 * until its epoch is stored, so nothing that has been shown is ever undone.
 */
final class Epochs {
  /** Held reactions may take about a tenth of the heap, at some 400 bytes each. */
  private static final long MOST_HELD = Runtime.getRuntime().maxMemory() / 4096;

  private final @Nullable Vault vault;
  private final @Nullable Keeper keeper;
  private final Cadence cadence;
  private final @Nullable HeldWatcher watcher;
  private final List<Reaction> held = new ArrayList<>();
  private final Deque<Reaction> stored = new ArrayDeque<>();
  private final List<Vault.Key> obsolete = new ArrayList<>();
  private @Nullable Epoch last;

  /** The run that stored the last epoch, and whose later pages replace that epoch's one by one. */
  private @Nullable Run author;

  private int number;

  private record Slot(int member, int page) {}

  Epochs(
      @Nullable Vault vault,
      @Nullable Keeper keeper,
      Cadence cadence,
      @Nullable HeldWatcher watcher) {
    this.watcher = watcher;
    this.vault = vault;
    this.keeper = keeper;
    this.cadence = cadence;
  }

  boolean keepsTrace() {
    return keeper != null && keeper.keepsTrace();
  }

  void hold(Reaction reaction) {
    held.add(reaction);
  }

  boolean mayEnd() {
    return cadence.mayEnd();
  }

  boolean isDue() {
    return held.size() >= MOST_HELD || (watcher != null && watcher.isFull()) || cadence.isDue();
  }

  /** Says whether a run is exactly as it was last stored. */
  boolean covers(Run run) {
    return run.equals(author)
        && last != null
        && last.past().steps() == run.steps()
        && last.past().time() == run.time();
  }

  /** Ends an epoch, while the network is quiet. If a member is lost, the last one still stands. */
  void store(Run run) {
    cadence.turn(() -> complete(run, keeper == null ? save(run, null) : saveAndKeep(run, keeper)));
  }

  /**
   * Tells of the reactions and states that can no longer be undone, just after they were stored.
   */
  void show(Consumer<Reaction> listener) {
    while (!stored.isEmpty()) {
      listener.accept(stored.remove());
    }
    if (watcher != null) {
      watcher.show();
    }
  }

  /** Gives up holding reactions back, since the run is over and will not be restored. */
  void release() {
    stored.addAll(held);
    held.clear();
  }

  /** Forgets what came after the last epoch, and returns that epoch if the members can get it. */
  @Nullable Origin rollBack(long recoveries) {
    held.clear();
    if (watcher != null) {
      watcher.forget();
    }
    author = null;
    Vault copies = vault;
    return last == null || copies == null
        ? null
        : new StoredOrigin(last, leaf -> fetch(copies, leaf), recoveries);
  }

  /** Removes the pages that no epoch needs any more. */
  void tidy() {
    if (vault != null && !obsolete.isEmpty()) {
      vault.remove(obsolete);
    }
    obsolete.clear();
  }

  private Epoch saveAndKeep(Run run, Keeper keeper) {
    try (Keeper.Draft draft = keeper.draft()) {
      Epoch whole = save(run, draft);
      draft.commit(whole, held);
      return whole;
    }
  }

  private Epoch save(Run run, Keeper.@Nullable Draft draft) {
    return run.save(number++, draft == null ? null : draft::add);
  }

  private void complete(Run run, Epoch changes) {
    Map<Slot, Leaf> leaves = new HashMap<>();
    for (Leaf leaf : last == null ? List.<Leaf>of() : last.leaves()) {
      if (run.equals(author)) {
        leaves.put(slot(leaf), leaf);
      } else {
        obsolete.add(leaf.key());
      }
    }
    for (Leaf leaf : changes.leaves()) {
      Leaf replaced = leaf.length() == 0 ? leaves.remove(slot(leaf)) : leaves.put(slot(leaf), leaf);
      if (replaced != null) {
        obsolete.add(replaced.key());
      }
    }
    last =
        new Epoch(
            changes.members(), changes.firstFree(), changes.past(), List.copyOf(leaves.values()));
    author = run;
    release();
  }

  private static Slot slot(Leaf leaf) {
    return new Slot(leaf.key().member(), leaf.key().page());
  }

  private static byte[] fetch(Vault vault, Leaf leaf) {
    byte[] page = vault.get(leaf.key());
    if (page == null || Leaf.checksum(page) != leaf.checksum()) {
      throw new MachineException(
          "every copy of a part of the state has been lost, because more members were lost at once"
              + " than there are backups",
          null);
    }
    return page;
  }
}
