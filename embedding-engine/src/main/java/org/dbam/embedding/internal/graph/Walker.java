package org.dbam.embedding.internal.graph;

import static org.dbam.core.internal.store.Store.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.Candidate;
import org.dbam.embedding.internal.Dice;
import org.dbam.embedding.internal.graph.Element.Sort;
import org.dbam.embedding.internal.graph.Route.Leg;
import org.dbam.embedding.internal.graph.Tree.Slot;
import org.dbam.embedding.internal.graph.Walk.Hop;
import org.dbam.embedding.internal.graph.Walk.Placed;
import org.dbam.partitioning.internal.Ref;
import org.jspecify.annotations.Nullable;

/**
 * Draws a candidate uniformly, by walking down a tree and choosing each atom by its multiplicity. A
 * walk that stays on one member allocates nothing.
 */
public final class Walker {
  private final AtomGraph graph;
  private final Courier courier;
  private final Store store;
  private final Sums sums;
  private final Dice dice;
  private final Listener listener;
  private final Route[] routes;
  private final List<Hop> hops = new ArrayList<>();

  /** The entity of each slot that has been filled on this member. */
  private final int[] entities;

  /** Which candidate at its meeting point each slot has taken. */
  private final double[] taken;

  /** Hears how draws end. One that leaves a member ends at the listener of another. */
  public interface Listener {
    /** A draw has ended on the member where it began. */
    void drawn(Draw draw);

    /** A draw that crossed members has ended here. */
    void drawn(Candidate candidate);

    /** A draw came for atoms that were suggested, and have gone since. */
    void missed();

    /** A draw has become a null event on its way, by taking an offer that was only a bound. */
    void rejected();
  }

  /** Takes the walks that leave this member. */
  public interface Courier {
    void send(int member, Walk walk);
  }

  public Walker(AtomGraph graph, Courier courier, Dice dice, Listener listener) {
    this.courier = courier;
    this.graph = graph;
    this.dice = dice;
    this.listener = listener;
    store = graph.part.store();
    sums = graph.sums;
    List<Tree> trees = graph.forest.trees();
    routes = trees.stream().map(Route::of).toArray(Route[]::new);
    entities = new int[trees.stream().mapToInt(tree -> tree.slots().size()).max().orElse(0)];
    taken = new double[entities.length];
  }

  /** Returns how many candidates of a guest are this member's to draw. */
  public double candidates(int guest) {
    return graph.stock.candidates(guest);
  }

  /** Draws one of those of this member, and says whether the walk has left for another. */
  public boolean draw(int guest) {
    return walk(routes[guest].tree(), NONE);
  }

  /** Takes over a walk from another member. */
  public void onWalk(Walk walk) {
    Tree tree = graph.forest.trees().get(walk.tree());
    hops.clear();
    Arrays.fill(entities, NONE);
    for (Hop hop : walk.hops()) {
      if (hop.member() != graph.part.self()) {
        hops.add(hop);
      } else if (!land(tree.slots().get(hop.slot()), hop)) {
        return;
      }
    }
    Leg[] legs = routes[tree.number()].legs();
    if (follow(legs, 0, legs.length, false)) {
      handOn(tree, walk.placed());
    }
  }

  /** Draws from a tree, with its root on a node, or with NONE on any that adds up at the top. */
  boolean walk(Tree tree, int pinned) {
    Route route = routes[tree.number()];
    if (!hops.isEmpty()) {
      hops.clear();
    }
    entities[0] = pinned;
    if (!follow(route.legs(), pinned == NONE ? 0 : 1, route.legs().length, true)) {
      return false;
    }
    if (hops.isEmpty()) {
      listener.drawn(route.draw(entities));
      return false;
    }
    handOn(tree, List.of());
    return true;
  }

  private boolean land(Slot slot, Hop hop) {
    Vertex vertex = slot.vertex();
    boolean top = hop.hub() == AtomMessage.TOP;
    int hub = top ? Sums.TOP : store.find(hop.hub());
    double total = 0;
    if (top || hub != NONE) {
      total =
          vertex.joint.offers() ? graph.multiplicity(vertex.number, hub) : sums.local(vertex, hub);
    }
    if (total == 0) {
      listener.missed();
      return false;
    }
    if (top && hop.candidate() >= total) {
      listener.rejected();
      return false;
    }
    if (vertex.joint.offers()) {
      return enter(vertex, slot.index(), hub);
    }
    // A slot without like siblings may as well take what this member's scout has made ready.
    boolean free = top && vertex.copies == 1;
    double candidate = free ? roll(slot, sums.bag(vertex, hub), total) : hop.candidate() % total;
    entities[slot.index()] = sums.pick(vertex, hub, candidate);
    return true;
  }

  /**
   * Takes some legs, of which those that start on another member are left out. False is a null
   * event.
   *
   * @param fromTop whether the walk has begun on this member
   */
  private boolean follow(Leg[] legs, int first, int end, boolean fromTop) {
    int next = first;
    while (next < end) {
      Leg leg = legs[next++];
      if (leg.from() == NONE ? !fromTop : entities[leg.from()] == NONE) {
        for (int copy = 0; fromTop && copy < leg.copies().length; copy++) {
          entities[leg.copies()[copy].index()] = NONE;
        }
        continue;
      }
      if (leg.from() == NONE) {
        gather(leg, Sums.TOP, next == 1 && leg.joint() == Joint.TOP);
      } else if (!step(leg, entities[leg.from()])) {
        return false;
      }
      int below = leg.vertex().recalls;
      if (below > 0 && fromTop && entities[leg.slot()] != NONE) {
        if (!passLandmark(legs, next - 1)) {
          return false;
        }
        next += below;
      }
    }
    return true;
  }

  /** Takes the legs below a landmark, unless it knows where they lead. */
  private boolean passLandmark(Leg[] legs, int index) {
    Vertex landmark = legs[index].vertex();
    int slot = legs[index].slot();
    if (graph.landmarks.recall(landmark, entities, slot)) {
      return true;
    }
    boolean going = follow(legs, index + 1, index + 1 + landmark.recalls, true);
    if (going) {
      graph.landmarks.remember(landmark, entities, slot);
    }
    return going;
  }

  private boolean step(Leg leg, int from) {
    Vertex vertex = leg.vertex();
    if (leg.joint() == Joint.PARENT) {
      return visit(vertex, leg.slot(), store.parent(from));
    }
    if (leg.joint() == Joint.PORT) {
      return (leg.copies().length == 1 && store.arity(from) == 1)
          ? visit(vertex, leg.slot(), store.link(from, 0))
          : followPorts(leg, from);
    }
    // An atom with one candidate leaves no choice, and so needs no sum.
    if (vertex.copies == 1 && store.isPlain(from) && graph.atoms.isOne(vertex.above, from)) {
      entities[leg.slot()] = sums.first(vertex, from);
    } else {
      gather(leg, from, false);
    }
    return true;
  }

  /** Takes the offer of a hub, whoever owns it. */
  private boolean visit(Vertex vertex, int slot, int hub) {
    if (!store.isForeign(hub)) {
      return enter(vertex, slot, hub);
    }
    entities[slot] = NONE;
    hops.add(new Hop(store.member(hub), slot, store.identity(hub), 0));
    return true;
  }

  private boolean enter(Vertex vertex, int slot, int hub) {
    entities[slot] = hub;
    if (store.isCrowded(hub) && !graph.honours(vertex, hub, dice)) {
      listener.rejected();
      return false;
    }
    return true;
  }

  private boolean followPorts(Leg leg, int node) {
    int arity = store.arity(node);
    for (Slot slot : leg.copies()) {
      int chosen = 0;
      double sum = 0;
      for (int port = 0; port < arity; port++) {
        double offer = sums.portOffer(leg.vertex(), node, port);
        sum += offer;
        chosen = offer > 0 && dice.chance(offer, sum) ? port : chosen;
      }
      if (!visit(leg.vertex(), slot.index(), store.link(node, chosen))) {
        return false;
      }
    }
    return true;
  }

  /** Gives like siblings distinct candidates, the first of them from this member if so asked. */
  private void gather(Leg leg, int hub, boolean firstIsLocal) {
    Vertex vertex = leg.vertex();
    Slot[] copies = leg.copies();
    Bag bag = hub == Sums.TOP || store.isCrowded(hub) ? sums.bag(vertex, hub) : null;
    double local = bag == null ? sums.local(vertex, hub) : bag.total();
    double total = local + sums.remote(vertex, hub);
    for (int copy = 0; copy < copies.length; copy++) {
      Slot slot = copies[copy];
      double candidate;
      do {
        candidate = roll(slot, bag, firstIsLocal && copy == 0 ? local : total);
      } while (isTaken(candidate, copies, copy));
      taken[slot.index()] = candidate;
      if (candidate >= local) {
        entities[slot.index()] = NONE;
        hopTo(slot, hub, candidate - local);
      } else {
        entities[slot.index()] =
            bag == null ? sums.pick(vertex, hub, candidate) : bag.pick(candidate);
      }
    }
  }

  private double roll(Slot slot, @Nullable Bag bag, double total) {
    if (bag == null || bag.size() < Scout.WORTHWHILE) {
      return Math.floor(dice.below(total));
    }
    if (bag.scout == null) {
      bag.scout = new Scout(graph, bag, slot);
    }
    return bag.scout.next(total, dice);
  }

  private boolean isTaken(double candidate, Slot[] copies, int count) {
    for (int copy = 0; copy < count; copy++) {
      if (taken[copies[copy].index()] == candidate) {
        return true;
      }
    }
    return false;
  }

  private void hopTo(Slot slot, int hub, double candidate) {
    long identity = hub == Sums.TOP ? AtomMessage.TOP : store.identity(hub);
    hops.add(sums.point(hub).spread(slot.vertex().number).hop(slot.index(), identity, candidate));
  }

  private void handOn(Tree tree, List<Placed> before) {
    graph.travellers++;
    List<Placed> placed = new ArrayList<>(tree.slots().size());
    for (int index = 0; index < before.size(); index++) {
      placed.add(before.get(index));
    }
    for (int slot = 0; slot < tree.slots().size(); slot++) {
      if (entities[slot] != NONE) {
        placed.add(new Placed(slot, Ref.to(store, entities[slot])));
      }
    }
    if (hops.isEmpty()) {
      listener.drawn(candidate(tree, placed));
    } else {
      Walk walk =
          new Walk(
              tree.number(), placed, hops.size() == 1 ? List.of(hops.get(0)) : List.copyOf(hops));
      courier.send(hops.get(0).member(), walk);
    }
  }

  private static Candidate candidate(Tree tree, List<Placed> placed) {
    Ref[] nodes = new Ref[tree.guest().shape().nodes()];
    long[] links = new long[tree.guest().shape().links()];
    Arrays.fill(links, NONE);
    for (Placed one : placed) {
      Slot slot = tree.slots().get(one.slot());
      if (slot.vertex().sort == Sort.NODE) {
        nodes[slot.element()] = one.entity();
      } else if (slot.vertex().sort == Sort.LINK) {
        links[slot.element()] = one.entity().identity();
      }
    }
    return new Candidate(tree.guest().index(), Arrays.asList(nodes), links);
  }
}
