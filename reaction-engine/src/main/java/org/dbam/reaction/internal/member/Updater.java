package org.dbam.reaction.internal.member;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.Int2ObjectMaps;
import java.util.Arrays;
import org.dbam.core.internal.store.Store;
import org.dbam.partitioning.internal.Ref;
import org.dbam.partitioning.internal.view.LocalView;
import org.dbam.partitioning.internal.view.Scene;
import org.dbam.partitioning.internal.view.Surveyor;
import org.dbam.partitioning.internal.view.View;
import org.dbam.reaction.PluginException;
import org.dbam.reaction.internal.commit.Committer;
import org.dbam.reaction.internal.commit.Outcome;
import org.dbam.reaction.internal.edit.Patch;
import org.dbam.reaction.internal.feed.Effect;
import org.dbam.reaction.internal.feed.UpdatePlan;

/**
 * Applies updates from outside, while no reaction is under way. One that stays within this member
 * is made at once, and any other is a transaction like a reaction's, on which no agent votes.
 */
final class Updater {
  private final Engine engine;
  private final Committer committer;
  private final Post post;
  private final Store store;

  Updater(Engine engine, Committer committer, Post post) {
    this.engine = engine;
    this.committer = committer;
    this.post = post;
    store = engine.part.store();
  }

  void locate(Order.Locate order) {
    post.reply(
        new Reply.Located(
            Arrays.stream(order.identities())
                .mapToObj(identity -> engine.part.findOwned(identity))
                .filter(entity -> entity != NONE)
                .map(entity -> Ref.to(store, entity))
                .toList()));
  }

  void apply(Order.Apply order) {
    try {
      if (!applyHere(order)) {
        engine.surveyor.start(new Spanning(order));
      }
    } catch (PluginException e) {
      engine.journal.failed(e);
    }
  }

  /** Sees an update through if that needs no other member, and says whether it did. */
  private boolean applyHere(Order.Apply order) {
    if (order.found().stream().anyMatch(ref -> store.find(ref.identity()) == NONE)) {
      return false;
    }
    View view = new LocalView(store, engine.part.isAlone());
    UpdatePlan plan = plan(view);
    Effect effect = plan.make(order.request(), store::find);
    if (view.isBlind()) {
      return false;
    }
    if (effect instanceof Effect.Applied) {
      Patch patch = plan.patch();
      if (!patch.staysOn(post.self())) {
        return false;
      }
      // The clock is what tells every member that its witnesses are void.
      engine.clock.tick();
      patch.applyTo(store);
      engine.settle();
    }
    conclude(effect);
    return true;
  }

  private UpdatePlan plan(View view) {
    return new UpdatePlan(view, engine.owners, engine.mint, post.self());
  }

  private void conclude(Effect effect) {
    if (effect instanceof Effect.Applied applied) {
      engine.mint.spend(applied.created().size());
    }
    post.reply(new Reply.Updated(effect));
  }

  /** An update that reaches beyond this member, on its way to becoming a proposal. */
  private final class Spanning implements Surveyor.Reader {
    private final Order.Apply order;

    Spanning(Order.Apply order) {
      this.order = order;
    }

    @Override
    public void read(Scene scene) {
      scene.entities(order.found());
      try {
        UpdatePlan plan = plan(scene);
        Effect effect = plan.make(order.request(), scene::find);
        if (scene.isBlind()) {
          return;
        }
        Patch patch = effect instanceof Effect.Applied ? plan.patch() : new Patch();
        if (patch.puts() + patch.removals() == 0) {
          conclude(effect);
        } else {
          committer.propose(
              scene,
              patch,
              Int2ObjectMaps.emptyMap(),
              (outcome, stamp) -> decided(effect, outcome, stamp));
        }
      } catch (PluginException e) {
        engine.journal.failed(e);
      }
    }

    @Override
    public void stale() {
      throw new IllegalStateException("the state changed while an update was being applied");
    }

    private void decided(Effect effect, Outcome outcome, long stamp) {
      if (outcome != Outcome.FIRED) {
        stale();
      }
      engine.clock.advanceTo(stamp);
      conclude(effect);
    }
  }
}
