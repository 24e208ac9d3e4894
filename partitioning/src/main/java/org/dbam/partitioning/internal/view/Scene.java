package org.dbam.partitioning.internal.view;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.Int2ObjectArrayMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Labels;
import org.dbam.core.internal.store.Store;
import org.dbam.partitioning.internal.NodeImage;
import org.dbam.partitioning.internal.Ref;
import org.dbam.partitioning.internal.view.SurveyMessage.Holding;
import org.dbam.partitioning.internal.view.SurveyMessage.Need;
import org.dbam.partitioning.internal.view.SurveyMessage.Tell;
import org.dbam.partitioning.internal.view.SurveyMessage.Topic;
import org.jspecify.annotations.Nullable;

/**
 * A small copy of the entities that a reaction touches, gathered from their owners.
 *
 * <p>The facts come at different times and may never have held together. That does no harm, because
 * each one that is read becomes a {@link Claim} that its owner checks before it votes.
 */
public final class Scene implements View {
  private final Store store;
  private final Long2ObjectMap<Holding> holdings = new Long2ObjectOpenHashMap<>(4);
  private final IntSet nodesRead = new IntLinkedOpenHashSet(8);
  private final IntSet parentsRead = new IntLinkedOpenHashSet(2);
  private final IntSet hubsRead = new IntLinkedOpenHashSet(2);
  private Int2ObjectMap<Set<Need>> needs = new Int2ObjectArrayMap<>();
  private int misses;
  private boolean stale;
  private boolean deferred;

  /** Makes an empty scene, which numbers controls as the member that reads it does. */
  public Scene(Labels labels) {
    store = new Store(labels, Store.CROWD);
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
    int entity = store.find(ref.identity());
    return entity != NONE ? entity : store.add(ref.kind(), ref.identity(), ref.member(), false);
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
  public IntSet nodesRead() {
    return nodesRead;
  }

  /** Returns what a member has said that it holds of a hub, without relying on it. */
  public @Nullable Holding holding(int hub, int member) {
    return holdings.get(key(hub, member));
  }

  /** Lists what this reading, which was not blind, relies on, each with the member to check it. */
  public void claims(ObjIntConsumer<Claim> claims) {
    for (int node : nodesRead) {
      claims.accept(new Claim.Node(NodeImage.of(store, node)), store.member(node));
    }
    for (int node : parentsRead) {
      if (!nodesRead.contains(node)) {
        long parent = store.identity(store.parent(node));
        claims.accept(new Claim.Parent(store.identity(node), parent), store.member(node));
      }
    }
    for (int hub : hubsRead) {
      int owner = store.member(hub);
      int[] holders = told(hub, owner).holders();
      claims.accept(new Claim.Holders(store.identity(hub), holders), owner);
      claims.accept(new Claim.Degree(store.identity(hub), told(hub, owner).degree()), owner);
      for (int holder : holders) {
        claims.accept(new Claim.Degree(store.identity(hub), told(hub, holder).degree()), holder);
      }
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
    needs = new Int2ObjectArrayMap<>();
    return taken;
  }

  /** Takes in a member's answer to some needs. */
  void absorb(int member, Iterable<Need> asked, Tell tell) {
    tell.nodes().forEach(this::absorb);
    for (Holding holding : tell.holdings()) {
      int hub = store.find(holding.hub());
      if (hub == NONE) {
        stale = true;
        continue;
      }
      Holding known = holding(hub, member);
      if (known == null || (holding.listed() && !known.listed())) {
        holdings.put(key(hub, member), holding);
      }
    }
    for (Need need : asked) {
      boolean aboutNode = need.topic() == Topic.NODE || need.topic() == Topic.PATH;
      stale |= aboutNode && !store.isLabelled(store.find(need.identity()));
    }
  }

  private void absorb(NodeImage image) {
    int node = entity(new Ref(image.identity(), Kind.NODE, image.member()));
    if (store.isLabelled(node)) {
      return;
    }
    int parent = entity(image.parent());
    if (store.degree(node) > 0 && isAbove(node, parent)) {
      stale = true;
      return;
    }
    int[] links = new int[image.links().size()];
    for (int port = 0; port < links.length; port++) {
      links[port] = entity(image.links().get(port));
    }
    store.put(node, store.labels().of(image.control()), parent, links);
    store.setMember(node, image.member(), false);
    store.setProcess(node, image.process());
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
    needs
        .computeIfAbsent(member, unused -> new LinkedHashSet<>())
        .add(new Need(store.identity(entity), topic));
    return false;
  }

  private static long key(int hub, int member) {
    return (long) hub << Integer.SIZE | member;
  }
}
