package org.dbam.reaction.internal.member;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMaps;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.LongPredicate;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.Dice;
import org.dbam.embedding.internal.check.Witnesses;
import org.dbam.embedding.internal.graph.AtomGraph;
import org.dbam.embedding.internal.graph.Coroner;
import org.dbam.embedding.internal.graph.Prospector;
import org.dbam.embedding.internal.guest.Instance;
import org.dbam.partitioning.internal.Part;
import org.dbam.partitioning.internal.Ref;
import org.dbam.partitioning.internal.view.Surveyor;
import org.dbam.partitioning.internal.view.View;
import org.dbam.reaction.PluginException;
import org.dbam.reaction.internal.agent.Jury;
import org.dbam.reaction.internal.agent.Jury.Standing;
import org.dbam.reaction.internal.agent.Minds;
import org.dbam.reaction.internal.commit.Clock;
import org.dbam.reaction.internal.commit.Hearing;
import org.dbam.reaction.internal.commit.Locks;
import org.dbam.reaction.internal.edit.Owners;
import org.dbam.reaction.internal.edit.Patch;
import org.dbam.reaction.internal.edit.Planner;
import org.dbam.reaction.internal.policy.Policies;
import org.jspecify.annotations.Nullable;

/** The state of one member that both of its roles work on. */
final class Engine {
  final Program program;
  final Policies policies;
  final Part part;
  final AtomGraph graph;
  final Surveyor surveyor;
  final Prospector prospector;
  final Coroner coroner;
  final Owners owners;
  final Locks locks;
  final Clock clock = new Clock();
  final Activity activity = new Activity();
  final Mint mint;
  final Dice dice = new Dice(0);
  final Journal journal;
  final Witnesses witnesses;
  final Minds minds;
  final Assembly assembly;
  final Vigil vigil;
  private final Planner planner;
  private final LongPredicate held;
  private List<Ref> regions = List.of();
  private long stateSince;

  Engine(Setup setup, Post post) {
    int members = post.members();
    program = new Program(setup.model());
    policies = setup.policies();

    part = new Part(new Store(program.labels(), setup.tuning().crowd()), post);
    graph = new AtomGraph(part, program.forest(setup));
    surveyor = new Surveyor(part);
    prospector = new Prospector(graph, dice);
    coroner = new Coroner(graph, program.judges(), setup.tuning().burialPatience());
    owners = new Owners(setup.strategy(), setup.model().signature(), members);
    planner = new Planner(owners);
    locks = new Locks(part.store());
    held = locks::spare;
    mint = new Mint(members);
    witnesses = program.conditions().witnesses();
    journal = new Journal(program.guests().size());
    minds = new Minds(part, policies, dice);
    assembly = new Assembly(program, minds, journal);
    vigil = new Vigil(setup.watchlist(), part, surveyor, post);
  }

  /** Takes note that the whole state has been loaded. */
  void open(Order.Open order) {
    regions = order.regions();
    dice.reseed(Dice.streamSeed(order.seed(), part.self()));
    mint.startAt(order.firstFree() + part.self());
    if (part.isAlone()) {
      part.store().dropDirectory();
    }
  }

  List<Ref> regions() {
    return regions;
  }

  /** Clears up after writes or messages, so that the next draw sees the state as it is. */
  void settle() {
    part.sweep(held, clock.now());
    graph.onUpdate();
    minds.sweep();
  }

  /**
   * Says whether reactions within this member have to wait for a transaction that it has agreed to.
   */
  boolean isHeldUp() {
    return vigil.needsOrder() && !locks.isEmpty();
  }

  /** Returns the entities of some nodes if this member owns them all, and otherwise null. */
  int @Nullable [] findOwned(List<Ref> refs) {
    int[] nodes = new int[refs.size()];
    for (int node = 0; node < nodes.length; node++) {
      nodes[node] = part.findOwned(refs.get(node).identity());
      if (nodes[node] == Store.NONE) {
        return null;
      }
    }
    return nodes;
  }

  /** Plans a match as {@link Planner#plan} does, or returns null if the strategy has failed. */
  @Nullable Patch plan(
      View view, Instance instance, int[] nodes, int[] links, IntToLongFunction identities) {
    try {
      return planner.plan(view, program.script(instance), nodes, links, identities);
    } catch (PluginException e) {
      journal.failed(e);
      return null;
    }
  }

  /** Returns the hearings that a planned match needs. An instantaneous reaction needs none. */
  Int2ObjectMap<Hearing> hearings(
      Store store, int guest, Instance instance, int[] nodes, Patch patch, Standing standing) {
    boolean needed =
        (policies.vote() || standing.consent() == Jury.Consent.ALL)
            && !program.isInstantaneous(program.guests().get(guest).priority());
    return needed
        ? Jury.hearings(store, policies, instance, nodes, patch, standing)
        : Int2ObjectMaps.emptyMap();
  }

  /** Returns the time that it last caught up with. */
  long stateSince() {
    return stateSince;
  }

  /** Learns from the client that no reaction so far is after a time, and whether any is new. */
  void catchUp(long time) {
    clock.advanceTo(time);
    if (time != stateSince) {
      stateSince = time;
      witnesses.forget();
    }
  }
}
