package org.dbam.reaction.internal.member;

import it.unimi.dsi.fastutil.ints.Int2ObjectMaps;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Store;
import org.dbam.partitioning.internal.Ref;
import org.dbam.partitioning.internal.balance.Handover;
import org.dbam.partitioning.internal.balance.Handover.Parcel;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.partitioning.internal.view.Scene;
import org.dbam.partitioning.internal.view.Surveyor;
import org.dbam.reaction.internal.agent.Memo;
import org.dbam.reaction.internal.commit.Committer;
import org.dbam.reaction.internal.commit.Outcome;
import org.dbam.reaction.internal.edit.Patch;

/**
 * Moves processes to other members while no reaction is under way. A move is a transaction like a
 * reaction's, whose patch changes nothing but owners.
 */
public final class Mover {
  /** About how many nodes go in one transaction. */
  private static final int LOAD = 1 << 12;

  private final Engine engine;
  private final Committer committer;
  private final Post post;
  private final Queue<Parcel> parcels = new ArrayDeque<>();

  /** What an agent remembers, which follows the commit that moves it. */
  public record Luggage(Memo memo) implements Message {}

  Mover(Engine engine, Committer committer, Post post) {
    this.engine = engine;
    this.committer = committer;
    this.post = post;
  }

  void obey(Order.Rebalance order) {
    if (order.member() != post.self()) {
      return;
    }
    if (order instanceof Order.Pack pack) {
      Handover handover = new Handover(engine.part, pack.brief(), engine.activity.latest());
      parcels.addAll(handover.parcels());
      long nodes = parcels.stream().mapToLong(parcel -> parcel.nodes().length).sum();
      post.reply(new Reply.Packed(nodes, handover.workSent()));
    } else {
      ship();
    }
  }

  private void ship() {
    List<Parcel> cargo = new ArrayList<>();
    int nodes = 0;
    while (nodes < LOAD && !parcels.isEmpty()) {
      nodes += parcels.element().nodes().length;
      cargo.add(parcels.remove());
    }
    post.reply(new Reply.Shipped(nodes));
    engine.surveyor.start(new Shipment(cargo));
  }

  private final class Shipment implements Surveyor.Reader {
    private final List<Parcel> cargo;

    Shipment(List<Parcel> cargo) {
      this.cargo = cargo;
    }

    @Override
    public void read(Scene scene) {
      Store store = scene.store();
      Patch patch = new Patch();
      for (Parcel parcel : cargo) {
        for (long identity : parcel.nodes()) {
          int node = scene.entity(new Ref(identity, Kind.NODE, post.self()));
          // Whoever holds a child has to learn of its parent's new owner.
          if (scene.seesNode(node)
              && (store.labels().isAtomic(store.label(node)) || scene.seesChildren(node, false))) {
            patch.rehost(store, node, parcel.member());
          }
        }
      }
      if (!scene.isBlind()) {
        List<Runnable> luggage = luggage();
        committer.propose(
            scene, patch, Int2ObjectMaps.emptyMap(), (outcome, stamp) -> arrived(outcome, luggage));
      }
    }

    @Override
    public void stale() {
      throw new IllegalStateException("the state changed while processes were being moved");
    }

    private List<Runnable> luggage() {
      List<Runnable> luggage = new ArrayList<>();
      for (Parcel parcel : cargo) {
        Memo memo = engine.minds.memo(parcel.nodes()[0]);
        if (memo != null) {
          luggage.add(() -> post.send(parcel.member(), new Luggage(memo)));
        }
      }
      return luggage;
    }

    private void arrived(Outcome outcome, List<Runnable> luggage) {
      if (outcome != Outcome.FIRED) {
        stale();
      }
      luggage.forEach(Runnable::run);
    }
  }
}
