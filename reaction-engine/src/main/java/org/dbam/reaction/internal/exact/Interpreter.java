package org.dbam.reaction.internal.exact;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import org.dbam.core.internal.store.Identities;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.Dice;
import org.dbam.embedding.internal.check.Judge;
import org.dbam.embedding.internal.guest.Instance;
import org.dbam.partitioning.internal.Assembler;
import org.dbam.partitioning.internal.NodeImage;
import org.dbam.partitioning.internal.Strategies;
import org.dbam.partitioning.internal.view.LocalView;
import org.dbam.reaction.EndlessSettlingException;
import org.dbam.reaction.internal.commit.Step;
import org.dbam.reaction.internal.edit.EditScript;
import org.dbam.reaction.internal.edit.Owners;
import org.dbam.reaction.internal.edit.Patch;
import org.dbam.reaction.internal.edit.Planner;
import org.dbam.reaction.internal.feed.UpdatePlan;
import org.dbam.reaction.internal.member.Program;
import org.jspecify.annotations.Nullable;

/** Tests and fires a model's rules on a store that holds a whole state, and settles that state. */
public final class Interpreter {
  private final Program program;
  private final Store store;
  private final LocalView view;
  private final Owners owners;
  private final Planner planner;
  private final List<Finder> finders;
  private final Dice dice = new Dice(0);
  private long firstFree;

  /** Works on a store whose identities are below those that the initial state leaves free. */
  public Interpreter(Program program, Store store) {
    this.program = program;
    this.store = store;
    view = new LocalView(store, true);
    var signature = program.model().signature();
    owners = new Owners(Strategies.SUBTREE, signature, 1);
    planner = new Planner(owners);
    finders = program.judges().stream().map(judge -> new Finder(judge, view)).toList();
    firstFree = Identities.of(program.model().initial()).firstFree();
  }

  /** Returns the next identity to be given out. */
  public long firstFree() {
    return firstFree;
  }

  public boolean isEnabled(int guest) {
    return finders.get(guest).any() != null;
  }

  /** Returns the first guest of a class that has a match, or NONE. */
  public int firstEnabled(int priority) {
    for (int guest : program.guestsOf(priority)) {
      if (isEnabled(guest)) {
        return guest;
      }
    }
    return NONE;
  }

  /** Rewrites a match. */
  public void fire(Instance instance, int[] nodes, int[] links) {
    apply(plan(instance, nodes, links, this::fresh));
  }

  /**
   * Applies instantaneous classes for as long as they come first. Equal stores settle alike.
   *
   * @param listener hears of each step, if there is one
   * @throws EndlessSettlingException if they do not seem to end
   */
  public void settle(@Nullable Consumer<Step> listener) {
    settle(listener, null);
  }

  /** Settles an initial state, in which the match with the oldest nodes goes first. */
  public void settleOldestFirst(@Nullable Consumer<Step> listener) {
    if (nextInstantaneous() != NONE) {
      settle(listener, new Ages(store));
    }
  }

  /** Returns the present state with its identities, in time about linear in its size. */
  Assembler.Identified state() {
    return new Assembler(program.model().initial(), NodeImage.ofRange(store, 0, store.limit()))
        .identified(firstFree);
  }

  Patch plan(Instance instance, int[] nodes, int[] links, IntToLongFunction identities) {
    return planner.plan(view, program.script(instance), nodes, links, identities);
  }

  UpdatePlan planUpdate(IntToLongFunction identities) {
    return new UpdatePlan(view, owners, identities, 0);
  }

  void apply(Patch patch) {
    patch.applyTo(store);
    firstFree += patch.newcomers();
    for (int hub = store.nextVacated(); hub != NONE; hub = store.nextVacated()) {
      if (store.kind(hub) == Kind.NODE || store.kind(hub) == Kind.EDGE) {
        store.remove(hub);
      }
    }
  }

  private long fresh(int position) {
    return firstFree + position;
  }

  private void settle(@Nullable Consumer<Step> listener, @Nullable Ages ages) {
    SettlingGuard guard = null;
    dice.reseed(0);
    for (int priority = nextInstantaneous(); priority != NONE; priority = nextInstantaneous()) {
      guard = guard == null ? new SettlingGuard(store.roster().size()) : guard;
      for (int guest = firstEnabled(priority); guest != NONE; guest = firstEnabled(priority)) {
        Instance fired = step(guest, listener, ages);
        guard.step(fired.rule().name(), fired.fingerprint(), store.roster().size());
      }
    }
  }

  /** Returns the first enabled class if that is instantaneous, and otherwise NONE. */
  int nextInstantaneous() {
    for (int priority = 0; priority <= program.lastInstantaneous(); priority++) {
      if (firstEnabled(priority) != NONE) {
        return program.isInstantaneous(priority) ? priority : NONE;
      }
    }
    return NONE;
  }

  private Instance step(int guest, @Nullable Consumer<Step> listener, @Nullable Ages ages) {
    Judge judge = program.judges().get(guest);
    Finder finder = finders.get(guest);
    int[] nodes = Objects.requireNonNull(ages == null ? finder.any() : finder.oldest(ages));
    int[] links = new int[judge.guest().shape().links()];
    Instance instance = Objects.requireNonNull(judge.choose(view, nodes, links, dice));
    Patch patch = plan(instance, nodes, links, this::fresh);
    if (listener != null) {
      listener.accept(Step.of(0, store, instance, nodes, links, patch.created()));
    }
    apply(patch);
    if (ages != null) {
      ages.renew(newcomersAndReactum(program.script(instance), patch));
    }
    return instance;
  }

  private IntArrayList newcomersAndReactum(EditScript script, Patch patch) {
    IntArrayList nodes = new IntArrayList();
    for (int position = 0; position < patch.newcomers(); position++) {
      int entity = patch.resolve(Patch.newcomer(position));
      if (store.isLabelled(entity)) {
        nodes.add(entity);
      }
    }
    for (int node = 0; node < script.reactumNodes(); node++) {
      nodes.add(patch.resolve(planner.entity(node)));
    }
    return nodes;
  }
}
