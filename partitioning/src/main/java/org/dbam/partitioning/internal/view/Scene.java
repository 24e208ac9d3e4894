package org.dbam.partitioning.internal.view;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.Int2ObjectArrayMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMaps;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Labels;
import org.dbam.core.internal.store.Store;
import org.dbam.partitioning.internal.Ref;
import org.dbam.partitioning.internal.TapeWriter;
import org.dbam.partitioning.internal.view.SurveyMessage.Need;
import org.dbam.partitioning.internal.view.SurveyMessage.Topic;
import org.jspecify.annotations.Nullable;

/**
 * A small copy of the entities that a reaction touches, gathered from their owners.
 *
 * <p>The facts come at different times and may never have held together. That does no harm, because
 * each one that is read becomes a {@link Claim} that its owner checks before it votes.
 */
public final class Scene implements View, Facts {
  /** Up to so many entities are found by a scan, which is quicker than keeping a directory. */
  private static final int SMALL = 24;

  private final Store store;
  private final Long2ObjectMap<Holding> holdings = new Long2ObjectOpenHashMap<>(4);
  private final ReadSet nodesRead = new ReadSet();
  private final ReadSet parentsRead = new ReadSet();
  private final ReadSet hubsRead = new ReadSet();
  private Int2ObjectMap<Set<Need>> needs = Int2ObjectMaps.emptyMap();
  private int[] ports = {};
  private int misses;
  private boolean stale;
  private boolean deferred;

  /** Makes an empty scene, which numbers controls as the member that reads it does. */
  Scene(Labels labels) {
    store = new Store(labels, Store.CROWD);
    store.dropDirectory();
  }

  /** Returns the entities that stand for references, about which nothing more need be known. */
  public int[] entities(List<Ref> refs) {
    int[] entities = new int[refs.size()];
    for (int index = 0; index < entities.length; index++) {
      entities[index] = entity(refs.get(index));
    }
    return entities;
  }

  /** Returns the entity that stands for a reference. */
  public int entity(Ref ref) {
    return entity(ref.identity(), ref.kind(), ref.member());
  }

  /** Returns the entity with an identity, or {@link Store#NONE}. */
  public int find(long identity) {
    if (!isSmall()) {
      return store.find(identity);
    }
    int entity = store.limit() - 1;
    while (entity != NONE && store.identity(entity) != identity) {
      entity--;
    }
    return entity;
  }

  /** Starts another reading. What the last one missed stays on order. */
  public Scene reset() {
    nodesRead.clear();
    parentsRead.clear();
    hubsRead.clear();
    misses = 0;
    return this;
  }

  /** Returns the nodes that this reading has asked for in full. */
  public ReadSet nodesRead() {
    return nodesRead;
  }

  /** Returns what a member has said that it holds of a hub, without relying on it. */
  public @Nullable Holding holding(int hub, int member) {
    return holdings.get(key(hub, member));
  }

  /**
   * Writes each {@link Claim} that this reading relies on, on the tape of the member to check it.
   */
  public void claims(IntFunction<TapeWriter> tapes) {
    for (int index = 0; index < nodesRead.size(); index++) {
      int node = nodesRead.get(index);
      Claim.ofNode(store, node, tapes.apply(store.member(node)));
    }
    for (int index = 0; index < parentsRead.size(); index++) {
      int node = parentsRead.get(index);
      if (!nodesRead.contains(node)) {
        Claim.ofParent(store, node, tapes.apply(store.member(node)));
      }
    }
    for (int index = 0; index < hubsRead.size(); index++) {
      int hub = hubsRead.get(index);
      int owner = store.member(hub);
      Holding own = told(hub, owner);
      Claim.ofHolders(own, tapes.apply(owner));
      Claim.ofDegree(own, tapes.apply(owner));
      for (int holder : own.holders()) {
        Claim.ofDegree(told(hub, holder), tapes.apply(holder));
      }
    }
  }

  @Override
  public void node(long identity, int member, int label, long process, Ref parent, Ref[] links) {
    int node = entity(identity, Kind.NODE, member);
    if (store.isLabelled(node)) {
      return;
    }
    int place = entity(parent);
    if (store.degree(node) > 0 && isAbove(node, place)) {
      stale = true;
      return;
    }
    ports = IntArrays.grow(ports, links.length);
    for (int port = 0; port < links.length; port++) {
      ports[port] = entity(links[port]);
    }
    store.put(node, label, place, ports);
    store.setMember(node, member, false);
    store.setProcess(node, process);
  }

  @Override
  public void holding(int member, Holding holding) {
    int hub = find(holding.hub());
    if (hub == NONE) {
      stale = true;
      return;
    }
    Holding known = holding(hub, member);
    if (known == null || (holding.listed() && !known.listed())) {
      holdings.put(key(hub, member), holding);
    }
  }

  @Override
  public Store store() {
    return store;
  }

  @Override
  public boolean seesNode(int node) {
    nodesRead.add(node);
    return store.isLabelled(node) || miss(store.member(node), node, Topic.NODE);
  }

  @Override
  public boolean seesParent(int node) {
    parentsRead.add(node);
    return store.isLabelled(node) || miss(store.member(node), node, Topic.PATH);
  }

  @Override
  public boolean seesChildren(int node, boolean deep) {
    int degree = count(node, deep ? Topic.DESCENDANTS : Topic.CHILDREN);
    if (degree == UNKNOWN) {
      return false;
    }
    // With each child claimed, and each member's count, no child can have been overlooked.
    for (int child = store.first(node); child != NONE; child = store.next(child)) {
      nodesRead.add(store.node(child));
    }
    stale |= degree != store.degree(node);
    return true;
  }

  @Override
  public int degree(int hub) {
    return count(hub, Topic.DEGREE);
  }

  @Override
  public boolean seesFamily(int family) {
    throw new IllegalStateException("a scene never holds a whole family");
  }

  @Override
  public void defer() {
    misses++;
    deferred = true;
  }

  @Override
  public boolean isComplete() {
    return false;
  }

  @Override
  public boolean isBlind() {
    return misses > 0 || stale;
  }

  /** Says whether the facts contradict one another, which shows that the state has moved on. */
  boolean isStale() {
    return stale;
  }

  /** Says whether a reading has been deferred since this was last asked. */
  boolean takeDeferred() {
    boolean was = deferred;
    deferred = false;
    return was;
  }

  /** Returns what has been missed, by the member to ask, and takes it off order. */
  Int2ObjectMap<Set<Need>> takeNeeds() {
    Int2ObjectMap<Set<Need>> taken = needs;
    needs = Int2ObjectMaps.emptyMap();
    return taken;
  }

  /** Learns that a member has told all that it can about some needs. */
  void answered(Iterable<Need> asked) {
    for (Need need : asked) {
      boolean aboutNode = need.topic() == Topic.NODE || need.topic() == Topic.PATH;
      stale |= aboutNode && !store.isLabelled(find(need.identity()));
    }
  }

  boolean isSmall() {
    return store.limit() <= SMALL;
  }

  /** Becomes empty again, given an empty store to copy. */
  void clear(Store blank) {
    store.copyFrom(blank);
    holdings.clear();
    needs = Int2ObjectMaps.emptyMap();
    stale = false;
    deferred = false;
  }

  private int entity(long identity, Kind kind, int member) {
    int entity = find(identity);
    return entity != NONE ? entity : store.add(kind, identity, member, false);
  }

  private boolean isAbove(int node, int place) {
    int at = place;
    while (at != NONE && at != node) {
      at = store.parent(at);
    }
    return at == node;
  }

  /**
   * Returns a hub's degree, once its owner and every holder have told as much as the topic asks.
   */
  private int count(int hub, Topic topic) {
    hubsRead.add(hub);
    int owner = store.member(hub);
    if (!hasTold(hub, owner, topic)) {
      return UNKNOWN;
    }
    Holding own = told(hub, owner);
    if (!own.owned()) {
      stale = true;
      return UNKNOWN;
    }
    int degree = own.degree();
    boolean all = true;
    for (int holder : own.holders()) {
      if (hasTold(hub, holder, topic)) {
        degree += told(hub, holder).degree();
      } else {
        all = false;
      }
    }
    return all ? degree : UNKNOWN;
  }

  private boolean hasTold(int hub, int member, Topic topic) {
    Holding holding = holding(hub, member);
    return (holding != null && (topic == Topic.DEGREE || holding.listed()))
        || miss(member, hub, topic);
  }

  private Holding told(int hub, int member) {
    return Objects.requireNonNull(holding(hub, member));
  }

  private boolean miss(int member, int entity, Topic topic) {
    misses++;
    if (needs.isEmpty()) {
      needs = new Int2ObjectArrayMap<>();
    }
    needs
        .computeIfAbsent(member, unused -> new LinkedHashSet<>())
        .add(new Need(store.identity(entity), topic));
    return false;
  }

  private static long key(int hub, int member) {
    return (long) hub << Integer.SIZE | member;
  }
}
