package org.dbam.reaction.internal.commit;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.Objects;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Marks;
import org.dbam.core.internal.store.Store;
import org.dbam.partitioning.internal.ChangeTape;
import org.dbam.partitioning.internal.Ref;
import org.dbam.partitioning.internal.view.ReadSet;
import org.dbam.partitioning.internal.view.Scene;
import org.dbam.reaction.internal.edit.Patch;

/**
 * Splits a reaction that was judged and planned on a scene into one share for each member, with the
 * changes to the overlay that go with it.
 */
final class Drafter {
  private final Dockets dockets;
  private final Migrants migrants = new Migrants();
  private final Secured secured = new Secured();
  private final Marks rewritten = new Marks();

  Drafter(Dockets dockets) {
    this.dockets = dockets;
  }

  /** Writes the shares, unless the scene has yet to show more, and says whether it did. */
  boolean draft(Scene scene, Patch patch, Int2ObjectMap<Hearing> hearings) {
    migrants.find(scene, patch);
    if (scene.isBlind()) {
      return false;
    }
    if (!hearings.isEmpty()) {
      hearings.forEach((member, hearing) -> dockets.of(member).summon(hearing));
    }
    scene.claims(member -> dockets.of(member).terms);
    new Draft(scene, patch).write();
    return true;
  }

  /** The holds and the changes of one reaction. */
  private final class Draft implements Writes.Sink {
    private final Scene scene;
    private final Store store;
    private final Patch patch;

    Draft(Scene scene, Patch patch) {
      this.scene = scene;
      this.patch = patch;
      store = scene.store();
    }

    void write() {
      secured.clear();
      Writes.list(store, patch, this);
      handOver();
      attach();
      keepTiesOfMigrants();
      for (int put = 0; put < patch.puts(); put++) {
        ChangeTape changes = dockets.of(patch.member(put)).changes;
        long node = identity(patch.node(put));
        changes.put(node, patch.label(put), identity(patch.parent(put)), patch.process(put));
        for (int port = 0; port < patch.arity(put); port++) {
          changes.link(identity(patch.link(put, port)));
        }
      }
    }

    @Override
    public void accept(int member, int entity, Access access) {
      dockets.of(member).hold(Hold.of(identity(entity), access));
    }

    private void handOver() {
      for (int index = 0; index < patch.removals(); index++) {
        release(patch.removal(index));
      }
      for (int index = 0; index < migrants.size(); index++) {
        release(migrants.get(index));
        adopt(migrants.get(index));
      }
      for (int position = 0; position < patch.newcomers(); position++) {
        adopt(Patch.newcomer(position));
      }
    }

    /**
     * Its new owner may commit first, and propose to send it back or to attach to it here. That has
     * to be refused until it has left, even if it is a node that can have no content.
     */
    private void release(int entity) {
      accept(store.member(entity), entity, Access.SURVEY);
      dockets.of(store.member(entity)).changes.release(store.identity(entity), owner(entity));
    }

    private void adopt(int entity) {
      int owner = owner(entity);
      dockets.of(owner).changes.adopt(identity(entity), kind(entity));
      secured.add(entity, owner);
      accept(owner, entity, Access.ATTACH);
    }

    /** Makes sure that each member will have the hubs that its nodes are attached to. */
    private void attach() {
      // A claimed node keeps its hubs on its member, whose owners need not hear of the reaction.
      ReadSet claimed = scene.nodesRead();
      for (int index = 0; index < claimed.size(); index++) {
        int node = claimed.get(index);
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
    }

    /** Ties whatever stays attached to a hub that migrates to its new owner. */
    private void keepTiesOfMigrants() {
      boolean marked = false;
      for (int index = 0; index < migrants.size(); index++) {
        int hub = migrants.get(index);
        if (store.kind(hub) == Kind.EDGE) {
          secureHolders(hub);
          continue;
        }
        for (int child = store.first(hub); child != NONE; child = store.next(child)) {
          if (!marked) {
            marked = true;
            rewritten.clear();
            Writes.forEachRewritten(patch, rewritten::add);
          }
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
      if (!migrants.contains(hub)) {
        secured.add(hub, member);
      }
    }

    private void secure(int hub, int holder) {
      if (!secured.add(hub, holder)) {
        return;
      }
      Ref ref = new Ref(identity(hub), kind(hub), owner(hub));
      Docket owner = dockets.of(ref.member());
      boolean arrives = Patch.isNew(hub) || migrants.contains(hub);
      owner.hold(arrives ? Hold.of(ref.identity(), Access.ATTACH) : Hold.onOwned(ref.identity()));
      if (holder != ref.member()) {
        owner.changes.tie(ref, holder);
        dockets.of(holder).changes.tie(ref, holder);
        accept(holder, hub, Access.ATTACH);
      }
    }

    /** Returns the member that has an entity after the reaction. */
    private int owner(int entity) {
      if (Patch.isNew(entity)) {
        return patch.host(entity);
      }
      return migrants.contains(entity) ? migrants.destination(entity) : store.member(entity);
    }

    private Kind kind(int entity) {
      return Patch.isNew(entity) ? patch.kind(entity) : store.kind(entity);
    }

    private long identity(int entity) {
      return Patch.isNew(entity) ? patch.identity(entity) : store.identity(entity);
    }
  }
}
