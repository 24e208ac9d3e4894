package org.dbam.reaction.internal.sight;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Store;
import org.dbam.partitioning.internal.Ref;
import org.dbam.partitioning.internal.view.View;
import org.jspecify.annotations.Nullable;

/**
 * The nodes nearest to an agent's moves, by nesting and by links, up to a number. Small places and
 * links are opened first, so that a region's thousands of children do not crowd out what is close.
 * A state that is no larger than the number is seen whole.
 */
public final class Surroundings {
  private final int sight;
  private final List<Ref> seeds;
  private final List<Ref> regions;
  private final IntSet nodes = new IntLinkedOpenHashSet();
  private final IntSet hubs = new IntOpenHashSet();
  private final IntSet opened = new IntOpenHashSet();
  private final IntArrayList large = new IntArrayList();
  private List<Task> tasks = new ArrayList<>();
  private @Nullable Store source;

  private enum Step {
    READ,
    OPEN_IF_SMALL,
    OPEN
  }

  private record Task(Step step, int entity) {}

  public Surroundings(int sight, List<Ref> seeds, List<Ref> regions) {
    this.sight = sight;
    this.seeds = seeds;
    this.regions = regions;
  }

  /**
   * Reads on from where it left off, and says whether it is done.
   *
   * @param entities gives the entity of the view that a reference stands for
   */
  public boolean gather(View view, ToIntFunction<Ref> entities) {
    if (source == null) {
      source = view.store();
      seeds.forEach(seed -> meet(entities.applyAsInt(seed)));
      regions.stream().limit(sight).forEach(region -> large.add(entities.applyAsInt(region)));
    }
    while (!tasks.isEmpty() || !large.isEmpty()) {
      if (tasks.isEmpty()) {
        large.forEach(hub -> tasks.add(new Task(Step.OPEN, hub)));
        large.clear();
      }
      List<Task> waiting = new ArrayList<>();
      for (int next = 0; next < tasks.size(); next++) {
        if (!perform(view, tasks.get(next))) {
          waiting.add(tasks.get(next));
        }
      }
      tasks = waiting;
      if (!waiting.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /**
   * Copies what was gathered into an empty store, and returns the entity of each node's identity. A
   * parent that is out of sight becomes a region, and an edge that was not opened a name. The new
   * identities are negative, and so apart from any that a reaction gives out.
   */
  Long2IntMap copyTo(Store world) {
    Store store = Objects.requireNonNull(source);
    Int2IntMap copies = new Int2IntOpenHashMap();
    Long2IntMap byIdentity = new Long2IntOpenHashMap();
    byIdentity.defaultReturnValue(NONE);
    for (int node : nodes) {
      byIdentity.put(store.identity(node), copy(node, Kind.NODE, world, copies));
    }
    for (int node : nodes) {
      int[] links = new int[store.arity(node)];
      for (int port = 0; port < links.length; port++) {
        int link = store.link(node, port);
        links[port] =
            copy(link, opened.contains(link) ? store.kind(link) : Kind.NAME, world, copies);
      }
      int parent = copy(store.parent(node), Kind.REGION, world, copies);
      world.put(copies.get(node), store.label(node), parent, links);
    }
    return byIdentity;
  }

  private static int copy(int entity, Kind kind, Store world, Int2IntMap copies) {
    return copies.computeIfAbsent(
        entity, unused -> world.add(kind, NONE - 1L - world.limit(), 0, false));
  }

  /** Does a task, unless the view has yet to show what that takes. */
  private boolean perform(View view, Task task) {
    Store store = view.store();
    int entity = task.entity();
    if (task.step() != Step.READ) {
      return open(view, entity, task.step() == Step.OPEN);
    }
    if (!view.seesNode(entity)) {
      return false;
    }
    if (!store.labels().isAtomic(store.label(entity))) {
      approach(entity);
    }
    for (int port = 0; port < store.arity(entity); port++) {
      approach(store.link(entity, port));
    }
    if (store.kind(store.parent(entity)) == Kind.NODE) {
      meet(store.parent(entity));
    } else {
      approach(store.parent(entity));
    }
    return true;
  }

  private boolean open(View view, int hub, boolean howeverLarge) {
    int degree = nodes.size() < sight ? view.degree(hub) : Integer.MAX_VALUE;
    if (degree == View.UNKNOWN) {
      return false;
    }
    if (degree > sight) {
      return true;
    }
    if (degree > Store.CROWD && !howeverLarge) {
      large.add(hub);
      return true;
    }
    if (!view.seesChildren(hub, false)) {
      return false;
    }
    Store store = view.store();
    boolean all = true;
    for (int at = store.first(hub); at != NONE; at = store.next(at)) {
      all &= meet(store.node(at));
    }
    if (all) {
      opened.add(hub);
    }
    return true;
  }

  /** Takes a node in if there is room, and says whether it is in. */
  private boolean meet(int node) {
    if (nodes.size() < sight && nodes.add(node)) {
      tasks.add(new Task(Step.READ, node));
    }
    return nodes.contains(node);
  }

  private void approach(int hub) {
    if (hubs.add(hub)) {
      tasks.add(new Task(Step.OPEN_IF_SMALL, hub));
    }
  }
}
