package org.dbam.reaction.internal.commit;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectArrayMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Store;
import org.dbam.partitioning.internal.Change;
import org.dbam.partitioning.internal.NodeImage;
import org.dbam.partitioning.internal.Ref;
import org.dbam.partitioning.internal.view.Claim;
import org.dbam.partitioning.internal.view.Scene;
import org.dbam.partitioning.internal.view.SurveyMessage.Holding;
import org.dbam.reaction.internal.edit.Patch;
import org.jspecify.annotations.Nullable;

/**
 * Splits a reaction that was judged and planned on a scene into one share for each member, with the
 * changes to the overlay that go with it.
 */
public final class Drafter {
  private final Scene scene;
  private final Store store;
  private final Patch patch;
  private final Int2ObjectMap<Draft> drafts = new Int2ObjectArrayMap<>();

  /** The new member of each entity that changes members. */
  private final Int2IntMap migrants = new Int2IntLinkedOpenHashMap(4);

  /** The pairs of a hub and a member that is sure to have it, once the reaction commits. */
  private final LongSet secured = new LongOpenHashSet(8);

  private static final class Draft {
    final List<Claim> claims = new ArrayList<>();
    final LongArrayList hubs = new LongArrayList(0);
    final List<Hold> writes = new ArrayList<>();
    final List<Change> changes = new ArrayList<>();
  }

  private Drafter(Scene scene, Patch patch) {
    this.scene = scene;
    this.patch = patch;
    store = scene.store();
  }

  /** Returns the share of each member, or null if the scene has yet to show more. */
  public static @Nullable Int2ObjectMap<Share> shares(
      Scene scene, Patch patch, Int2ObjectMap<Hearing> hearings) {
    Drafter drafter = new Drafter(scene, patch);
    drafter.findMigrants();
    return scene.isBlind() ? null : drafter.draft(hearings);
  }

  private Int2ObjectMap<Share> draft(Int2ObjectMap<Hearing> hearings) {
    hearings.keySet().forEach(this::of);
    scene.claims((claim, member) -> of(member).claims.add(claim));
    Writes.list(store, patch, this::hold);
    handOver();
    attach();
    for (int put = 0; put < patch.puts(); put++) {
      of(patch.member(put)).changes.add(new Change.Put(image(put)));
    }
    Int2ObjectMap<Share> shares = new Int2ObjectArrayMap<>(drafts.size());
    for (int member : drafts.keySet()) {
      Draft draft = of(member);
      shares.put(
          member,
          new Share(
              draft.claims,
              draft.hubs.toLongArray(),
              draft.writes,
              draft.changes,
              hearings.get(member)));
    }
    return shares;
  }

  /**
   * A closed edge goes with the last port to leave its member, or it would stay behind for ever.
   */
  private void findMigrants() {
    Int2IntMap departures = new Int2IntLinkedOpenHashMap(2);
    for (int put = 0; put < patch.puts(); put++) {
      int node = patch.node(put);
      if (Patch.isNew(node) || store.member(node) == patch.member(put)) {
        continue;
      }
      migrants.put(node, patch.member(put));
      for (int port = 0; port < patch.arity(put); port++) {
        int link = patch.link(put, port);
        if (!Patch.isNew(link)
            && store.kind(link) == Kind.EDGE
            && store.member(link) == store.member(node)) {
          departures.put(link, patch.member(put));
        }
      }
    }
    if (departures.isEmpty()) {
      return;
    }
    Int2IntMap gains = gainsAtOwners();
    for (int link : departures.keySet()) {
      Holding holding = scene.holding(link, store.member(link));
      if (holding != null
          && holding.degree() + gains.get(link) == 0
          && scene.degree(link) != Scene.UNKNOWN) {
        migrants.put(link, departures.get(link));
      }
    }
  }

  /** Returns by how many ports each link grows on the member that owns it. */
  private Int2IntMap gainsAtOwners() {
    Int2IntOpenHashMap gains = new Int2IntOpenHashMap();
    for (int node : rewritten()) {
      for (int port = 0; port < store.arity(node); port++) {
        int link = store.link(node, port);
        gains.addTo(link, store.member(link) == store.member(node) ? -1 : 0);
      }
    }
    for (int put = 0; put < patch.puts(); put++) {
      for (int port = 0; port < patch.arity(put); port++) {
        int link = patch.link(put, port);
        gains.addTo(link, !Patch.isNew(link) && store.member(link) == patch.member(put) ? 1 : 0);
      }
    }
    return gains;
  }

  private void handOver() {
    for (int index = 0; index < patch.removals(); index++) {
      int node = patch.removal(index);
      of(store.member(node)).changes.add(new Change.Release(ref(node)));
    }
    for (int migrant : migrants.keySet()) {
      of(store.member(migrant)).changes.add(new Change.Release(ref(migrant)));
      adopt(migrant);
    }
    for (int position = 0; position < patch.newcomers(); position++) {
      adopt(Patch.newcomer(position));
    }
  }

  private void adopt(int entity) {
    Ref ref = ref(entity);
    of(ref.member()).changes.add(new Change.Adopt(ref));
    secured.add(pair(entity, ref.member()));
    hold(ref.member(), entity, Access.ATTACH);
  }

  /** Makes sure that each member will have the hubs that its nodes are attached to. */
  private void attach() {
    // A claimed node keeps its hubs on its member, and their owners need not hear of the reaction.
    for (int node : scene.nodesRead()) {
      keep(store.parent(node), store.member(node));
      for (int port = 0; port < store.arity(node); port++) {
        keep(store.link(node, port), store.member(node));
      }
    }
    for (int put = 0; put < patch.puts(); put++) {
      secure(patch.parent(put), patch.member(put));
      for (int port = 0; port < patch.arity(put); port++) {
        secure(patch.link(put, port), patch.member(put));
      }
    }
    IntSet rewritten = migrants.isEmpty() ? IntSet.of() : rewritten();
    for (int hub : migrants.keySet()) {
      if (store.kind(hub) == Kind.EDGE) {
        secureHolders(hub);
        continue;
      }
      for (int child = store.first(hub); child != NONE; child = store.next(child)) {
        if (!rewritten.contains(child)) {
          secure(hub, store.member(child));
        }
      }
    }
  }

  private void secureHolders(int edge) {
    for (int holder : Objects.requireNonNull(scene.holding(edge, store.member(edge))).holders()) {
      secure(edge, holder);
    }
  }

  private void keep(int hub, int member) {
    if (!migrants.containsKey(hub)) {
      secured.add(pair(hub, member));
    }
  }

  private void secure(int hub, int holder) {
    if (!secured.add(pair(hub, holder))) {
      return;
    }
    Ref ref = ref(hub);
    if (!Patch.isNew(hub) && !migrants.containsKey(hub)) {
      of(ref.member()).hubs.add(ref.identity());
    }
    hold(ref.member(), hub, Access.ATTACH);
    if (holder != ref.member()) {
      Change tie = new Change.Tie(ref, holder);
      of(ref.member()).changes.add(tie);
      of(holder).changes.add(tie);
      hold(holder, hub, Access.ATTACH);
    }
  }

  /** Returns the existing nodes that are put or removed. */
  private IntSet rewritten() {
    IntSet nodes = new IntOpenHashSet();
    for (int index = 0; index < patch.removals(); index++) {
      nodes.add(patch.removal(index));
    }
    for (int put = 0; put < patch.puts(); put++) {
      if (!Patch.isNew(patch.node(put))) {
        nodes.add(patch.node(put));
      }
    }
    return nodes;
  }

  private NodeImage image(int put) {
    Ref[] links = new Ref[patch.arity(put)];
    for (int port = 0; port < links.length; port++) {
      links[port] = ref(patch.link(put, port));
    }
    return new NodeImage(
        ref(patch.node(put)).identity(),
        store.labels().control(patch.label(put)),
        ref(patch.parent(put)),
        List.of(links),
        patch.process(put),
        patch.member(put));
  }

  /** Returns a reference to an entity, with the owner that it has after the reaction. */
  private Ref ref(int entity) {
    if (Patch.isNew(entity)) {
      return new Ref(patch.identity(entity), patch.kind(entity), patch.host(entity));
    }
    int member = migrants.getOrDefault(entity, store.member(entity));
    return new Ref(store.identity(entity), store.kind(entity), member);
  }

  private void hold(int member, int entity, Access access) {
    of(member).writes.add(new Hold(ref(entity).identity(), access));
  }

  private Draft of(int member) {
    return drafts.computeIfAbsent(member, unused -> new Draft());
  }

  private static long pair(int hub, int member) {
    return (long) hub << Integer.SIZE | member;
  }
}
