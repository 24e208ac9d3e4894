package org.dbam.reaction.internal.sight;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.dbam.core.Bigraph;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.guest.Instance;
import org.dbam.reaction.internal.edit.Owners;
import org.dbam.reaction.internal.member.Program;
import org.jspecify.annotations.Nullable;

/**
 * Searches a small world breadth first for the shortest ways to a goal, within a budget. A state is
 * kept as the steps that lead to it, and told from others by a hash: a collision can hide a way,
 * and can do no other harm.
 */
public final class Lookahead {
  /** A search makes at most so many states, and fewer if they hold more than so many entities. */
  private static final int MOST_STATES = 1 << 13;

  private static final int MOST_ENTITIES = 1 << 20;

  private final Program program;
  private final Sandbox sandbox;
  private final Relevance relevance;
  private final Store expanded;

  /** A move in a world. */
  record Step(int guest, Instance instance, int[] nodes) {}

  /** A state, with the first steps of the shortest ways to it. */
  private record State(@Nullable State before, Step step, int depth, BitSet firsts) {}

  public Lookahead(Program program, Owners owners) {
    this.program = program;
    sandbox = new Sandbox(program, owners);
    relevance = new Relevance(program);
    expanded = newWorld();
  }

  Store newWorld() {
    Store world = new Store(program.labels(), Store.CROWD);
    world.dropDirectory();
    return world;
  }

  /**
   * Returns which of some first steps begin a shortest way, or nothing if no way was found. Where
   * the goal holds already, those are the steps that keep it so.
   *
   * @param priority the class whose turn it is
   * @param actor the head that has to make every move and be in the goal's match, or NONE
   */
  Optional<BitSet> search(
      Store world, int priority, List<Step> firstSteps, Bigraph goal, int actor, int depth) {
    BitSet all = new BitSet();
    all.set(0, program.guests().size());
    sandbox.load(world);
    if (sandbox.holds(goal, actor)) {
      return new Search(world, goal, actor, all)
          .run(priority, firstSteps, 1)
          .or(() -> Optional.of(new BitSet()));
    }
    BitSet relevant = relevance.guestsFor(goal);
    Optional<BitSet> found =
        new Search(world, goal, actor, relevant).run(priority, firstSteps, depth);
    return found.isPresent() || relevant.equals(all)
        ? found
        : new Search(world, goal, actor, all).run(priority, firstSteps, depth);
  }

  private final class Search {
    private final Store world;
    private final Bigraph goal;
    private final int actor;
    private final BitSet guests;
    private final Long2ObjectMap<State> known = new Long2ObjectOpenHashMap<>();
    private final List<State> arrivals = new ArrayList<>();
    private List<State> frontier = new ArrayList<>();
    private int budget;

    Search(Store world, Bigraph goal, int actor, BitSet guests) {
      this.guests = guests;
      this.world = world;
      this.goal = goal;
      this.actor = actor;
      budget = Math.min(MOST_STATES, MOST_ENTITIES / Math.max(1, world.limit()));
    }

    Optional<BitSet> run(int priority, List<Step> firstSteps, int depth) {
      for (int index = 0; index < firstSteps.size(); index++) {
        BitSet first = new BitSet();
        first.set(index);
        visit(world, new State(null, firstSteps.get(index), 1, first));
      }
      if (actor == NONE) {
        sandbox.load(world);
        for (Step other : sandbox.stepsIn(priority)) {
          visit(world, new State(null, other, 1, new BitSet()));
        }
      }
      for (int level = 1; level < depth && isOpen(); level++) {
        deepen();
      }
      return depth < 1 ? Optional.empty() : result();
    }

    boolean isOpen() {
      return arrivals.isEmpty() && !frontier.isEmpty() && budget > 0;
    }

    Optional<BitSet> result() {
      BitSet firsts = new BitSet();
      arrivals.forEach(state -> firsts.or(state.firsts()));
      return arrivals.isEmpty() ? Optional.empty() : Optional.of(firsts);
    }

    void deepen() {
      List<State> level = frontier;
      frontier = new ArrayList<>();
      for (int index = 0; index < level.size() && budget > 0; index++) {
        State state = level.get(index);
        restore(state);
        expanded.copyFrom(sandbox.store());
        for (Step step : sandbox.steps(actor)) {
          visit(
              expanded, new State(state, step, state.depth() + 1, (BitSet) state.firsts().clone()));
        }
      }
    }

    void visit(Store before, State state) {
      if (!guests.get(state.step().guest()) || budget-- <= 0) {
        return;
      }
      sandbox.load(before);
      if (!sandbox.take(state.step())) {
        return;
      }
      State same = known.putIfAbsent(hash(sandbox.store()), state);
      if (same == null) {
        (sandbox.holds(goal, actor) ? arrivals : frontier).add(state);
      } else if (same.depth() == state.depth()) {
        same.firsts().or(state.firsts());
      }
    }

    private void restore(State state) {
      Step[] way = new Step[state.depth()];
      for (State at = state; at != null; at = at.before()) {
        way[at.depth() - 1] = at.step();
      }
      sandbox.load(world);
      for (Step step : way) {
        sandbox.take(step);
      }
    }

    /** Nothing refers to an atomic node, so which is which does not matter, but for the actor. */
    private long hash(Store store) {
      long sum = 0;
      for (int node = 0; node < store.limit(); node++) {
        if (store.isLabelled(node)) {
          int label = store.label(node);
          boolean anonymous = store.labels().isAtomic(label) && node != actor;
          long hash = mix(mix(anonymous ? NONE : node, label), store.parent(node));
          for (int port = 0; port < store.arity(node); port++) {
            hash = mix(hash, store.link(node, port));
          }
          sum += hash;
        }
      }
      return sum;
    }
  }

  private static long mix(long hash, int next) {
    return HashCommon.murmurHash3(HashCommon.mix(hash + 2) + next + 2);
  }
}
