package org.dbam.reaction.internal.edit;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.ints.IntSets;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.dbam.core.Control;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Store;
import org.dbam.partitioning.internal.view.View;

/**
 * A state as it would be after some edits, laid over a view to which nothing is written. Owners
 * follow the strategy, as they do in a reaction. Entities are numbered as in a {@link Patch}.
 *
 * <p>A node that is given to it must be in view. It asks for all else that it reads, and what it
 * says means nothing once the view is blind.
 */
public final class Sketch {
  /** A node that is new, or may have changed. */
  private static final class Draft {
    final int[] links;
    int label;
    int parent;
    long owner;

    Draft(int label, int parent, int[] links, long owner) {
      this.label = label;
      this.parent = parent;
      this.links = links;
      this.owner = owner;
    }
  }

  /** An entity that is new. Only an edge has a host, since a node goes with its owner. */
  private record Newcomer(Kind kind, long identity, int host) {}

  private final View view;
  private final Store store;
  private final Owners owners;
  private final IntToLongFunction fresh;
  private final int home;
  private final Int2ObjectMap<Draft> drafts = new Int2ObjectLinkedOpenHashMap<>(2);
  private final List<Newcomer> newcomers = new ArrayList<>();
  private final Long2IntMap newcomersByIdentity = new Long2IntOpenHashMap(2);

  /** For each place, the nodes that have been put in it, some of which may have left again. */
  private final Int2ObjectMap<IntSet> arrivals = new Int2ObjectOpenHashMap<>(2);

  /** The nodes that are deleted, each after its content. */
  private final IntSet deleted = new IntLinkedOpenHashSet(2);

  /**
   * Begins with no edit.
   *
   * @param fresh gives the identity of the first new entity, the second, and so on
   * @param home the member for what is created directly in a region
   */
  public Sketch(View view, Owners owners, IntToLongFunction fresh, int home) {
    this.view = view;
    this.owners = owners;
    this.fresh = fresh;
    this.home = home;
    store = view.store();
  }

  /** Returns the identities that have been used up, in order. */
  public List<Long> created() {
    return newcomers.stream().map(Newcomer::identity).toList();
  }

  /** Returns the new entity with an identity, or NONE. */
  public int findNew(long identity) {
    return newcomersByIdentity.getOrDefault(identity, NONE);
  }

  public long identity(int entity) {
    return Patch.isNew(entity) ? newcomer(entity).identity() : store.identity(entity);
  }

  public Kind kind(int entity) {
    return Patch.isNew(entity) ? newcomer(entity).kind() : store.kind(entity);
  }

  public boolean isDeleted(int node) {
    return deleted.contains(node);
  }

  public Control control(int node) {
    return store.labels().control(label(node));
  }

  public int link(int node, int port) {
    Draft draft = drafts.get(node);
    return draft == null ? store.link(node, port) : draft.links[port];
  }

  /** Says whether a place is a node or lies in it, at the cost of the place's depth at most. */
  public boolean isWithin(int place, int node) {
    if (store.labels().isAtomic(label(node))) {
      return place == node;
    }
    int above = parent(node);
    int at = place;
    while (at != node && at != above && kind(at) == Kind.NODE) {
      if (!drafts.containsKey(at) && !view.seesParent(at)) {
        return false;
      }
      at = parent(at);
    }
    return at == node;
  }

  /** Adds a node, each of whose ports has yet to be {@linkplain #relink put on a link}. */
  public int create(Control control, int place) {
    int label = store.labels().of(control);
    long identity = fresh.applyAsLong(newcomers.size());
    long around = ownerIn(place, home);
    long owner =
        owners.heads(store.labels().family(label))
            ? owners.born(control, identity, around)
            : around;
    int node = add(new Newcomer(Kind.NODE, identity, NONE));
    drafts.put(node, new Draft(label, place, new int[control.family().arity()], owner));
    arrive(node, place);
    return node;
  }

  /** Adds an edge for a port of a node. */
  public int createEdge(int node) {
    long identity = fresh.applyAsLong(newcomers.size());
    return add(new Newcomer(Kind.EDGE, identity, owners.host(identity, owner(node))));
  }

  /** Removes a node and its content. */
  public void delete(int node) {
    IntList doomed = IntArrayList.of(node);
    for (int index = 0; index < doomed.size(); index++) {
      doomed.addAll(children(doomed.getInt(index)));
    }
    for (int index = doomed.size() - 1; index >= 0; index--) {
      deleted.add(doomed.getInt(index));
      drafts.remove(doomed.getInt(index));
    }
  }

  /**
   * Moves a node. Unless it heads a process it passes to its new surroundings, with its content.
   */
  public void move(int node, int place) {
    if (parent(node) == place) {
      return;
    }
    draft(node).parent = place;
    arrive(node, place);
    long owner = ownerIn(place, Owners.member(owner(node)));
    IntArrayList open = IntArrayList.of(node);
    while (!open.isEmpty()) {
      int next = open.popInt();
      if (owner(next) != owner && !owners.heads(store.labels().family(label(next)))) {
        draft(next).owner = owner;
        open.addAll(children(next));
      }
    }
  }

  /** Gives a node another control of the same family. */
  public void relabel(int node, Control control) {
    draft(node).label = store.labels().of(control);
  }

  public void relink(int node, int port, int link) {
    draft(node).links[port] = link;
  }

  /** Returns the writes, which leave out whatever was created and is gone again. */
  public Patch patch() {
    Patch patch = new Patch();
    Int2IntMap numbers = new Int2IntOpenHashMap(newcomers.size());
    IntSet written = new IntOpenHashSet(drafts.size());
    IntArrayList path = new IntArrayList();
    for (int node : drafts.keySet()) {
      // A node is put before what is put in it, as in a reaction.
      for (int at = node; drafts.containsKey(at) && written.add(at); at = parent(at)) {
        path.add(at);
      }
      while (!path.isEmpty()) {
        int next = path.popInt();
        Draft draft = draft(next);
        patch.put(
            number(next, patch, numbers),
            draft.label,
            number(draft.parent, patch, numbers),
            draft.owner);
        for (int link : draft.links) {
          patch.addLink(number(link, patch, numbers));
        }
      }
    }
    deleted.intStream().filter(node -> !Patch.isNew(node)).forEach(patch::remove);
    return patch;
  }

  /** Returns an entity's number in a patch, which learns of a new one when that is first used. */
  private int number(int entity, Patch patch, Int2IntMap numbers) {
    if (Patch.isNew(entity) && !numbers.containsKey(entity)) {
      Newcomer newcomer = newcomer(entity);
      numbers.put(entity, patch.create(newcomer.kind(), newcomer.identity()));
      patch.setHost(numbers.get(entity), newcomer.host());
    }
    return numbers.getOrDefault(entity, entity);
  }

  private IntList children(int node) {
    IntSet arrived = arrivals.getOrDefault(node, IntSets.emptySet());
    IntList children = new IntArrayList(arrived);
    if (!Patch.isNew(node)
        && !store.labels().isAtomic(label(node))
        && view.seesChildren(node, true)) {
      for (int child = store.first(node); child != NONE; child = store.next(child)) {
        if (!arrived.contains(child)) {
          children.add(child);
        }
      }
    }
    children.removeIf((int child) -> isDeleted(child) || parent(child) != node);
    return children;
  }

  /** Returns the owner of what heads no process in a place, given the member if it is a region. */
  private long ownerIn(int place, int member) {
    return kind(place) == Kind.NODE ? owner(place) : Owners.environment(member);
  }

  private long owner(int node) {
    Draft draft = drafts.get(node);
    return draft == null ? owners.of(store, node) : draft.owner;
  }

  private int label(int node) {
    Draft draft = drafts.get(node);
    return draft == null ? store.label(node) : draft.label;
  }

  private int parent(int node) {
    Draft draft = drafts.get(node);
    return draft == null ? store.parent(node) : draft.parent;
  }

  private Draft draft(int node) {
    Draft draft = drafts.get(node);
    if (draft == null) {
      int[] links = new int[store.arity(node)];
      Arrays.setAll(links, port -> store.link(node, port));
      draft = new Draft(label(node), parent(node), links, owner(node));
      drafts.put(node, draft);
    }
    return draft;
  }

  private void arrive(int node, int place) {
    arrivals.computeIfAbsent(place, unused -> new IntLinkedOpenHashSet(2)).add(node);
  }

  private int add(Newcomer newcomer) {
    int entity = Patch.newcomer(newcomers.size());
    newcomers.add(newcomer);
    newcomersByIdentity.put(newcomer.identity(), entity);
    return entity;
  }

  private Newcomer newcomer(int entity) {
    return newcomers.get(Patch.newcomer(entity));
  }
}
