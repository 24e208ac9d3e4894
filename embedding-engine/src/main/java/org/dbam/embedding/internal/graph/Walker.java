package org.dbam.embedding.internal.graph;

import static org.dbam.core.internal.store.Store.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.Candidate;
import org.dbam.embedding.internal.Dice;
import org.dbam.embedding.internal.graph.Element.Sort;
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
  private final Draw[] draws;
  private final @Nullable Scout[] scouts;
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
    scouts = new Scout[graph.forest.size()];
    List<Tree> trees = graph.forest.trees();
    draws = trees.stream().map(tree -> Draw.of(tree.guest())).toArray(Draw[]::new);
    entities = new int[trees.stream().mapToInt(tree -> tree.slots().size()).max().orElse(0)];
    taken = new double[entities.length];
  }

  /** Returns how many candidates of a guest are this member's to draw. */
  public double candidates(int guest) {
    return graph.stock.candidates(guest);
  }

  /** Draws one of those of this member, and says whether the walk has left for another. */
  public boolean draw(int guest) {
    return walk(graph.forest.trees().get(guest), NONE);
  }

  /** Takes over a walk from another member. */
  public void onWalk(Walk walk) {
    Tree tree = graph.forest.trees().get(walk.tree());
    reset(tree);
    for (Hop hop : walk.hops()) {
      if (hop.member() != graph.part.self()) {
        hops.add(hop);
      } else if (!land(tree.slots().get(hop.slot()), hop)) {
        return;
      }
    }
    handOn(tree, new ArrayList<>(walk.placed()));
  }

  /** Draws from a tree, with its root on a node, or with NONE on any that adds up at the top. */
  boolean walk(Tree tree, int pinned) {
    reset(tree);
    Slot[][] roots = tree.roots();
    boolean going =
        pinned == NONE
            ? gather(roots[0], Sums.TOP, tree.root().joint == Joint.TOP)
            : enter(roots[0][0], pinned);
    for (int part = 1; going && part < roots.length; part++) {
      going = gather(roots[part], Sums.TOP, false);
    }
    if (!going) {
      return false;
    }
    if (hops.isEmpty()) {
      listener.drawn(localDraw(tree));
      return false;
    }
    handOn(tree, new ArrayList<>());
    return true;
  }

  private void reset(Tree tree) {
    hops.clear();
    Arrays.fill(entities, 0, tree.slots().size(), NONE);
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
    return enter(
        slot, vertex.joint.offers() ? hub : sums.pick(vertex, hub, hop.candidate() % total));
  }

  /** Fills a slot and those below it. False is a null event. */
  private boolean enter(Slot slot, int entity) {
    Vertex vertex = slot.vertex();
    entities[slot.index()] = entity;
    if (vertex.joint.offers() && store.isCrowded(entity) && !graph.honours(vertex, entity, dice)) {
      listener.rejected();
      return false;
    }
    boolean forced =
        slot.below().length > 0 && graph.atoms.get(vertex, entity) == 1 && store.isPlain(entity);
    for (Slot[] copies : slot.below()) {
      boolean going =
          switch (copies[0].vertex().joint) {
            case PARENT -> visit(copies[0], store.parent(entity));
            case PORT -> followPorts(copies, entity);
            default ->
                (forced && copies.length == 1)
                    ? takeOnly(copies[0], entity)
                    : gather(copies, entity, false);
          };
      if (!going) {
        return false;
      }
    }
    return true;
  }

  /** An atom with one candidate leaves no choice, and so needs no sum. */
  private boolean takeOnly(Slot slot, int hub) {
    return enter(slot, sums.pick(slot.vertex(), hub, 0));
  }

  private boolean visit(Slot slot, int hub) {
    if (!store.isForeign(hub)) {
      return enter(slot, hub);
    }
    hops.add(new Hop(store.member(hub), slot.index(), store.identity(hub), 0));
    return true;
  }

  private boolean followPorts(Slot[] copies, int node) {
    Vertex vertex = copies[0].vertex();
    int arity = store.arity(node);
    for (Slot slot : copies) {
      int chosen = 0;
      double sum = 0;
      for (int port = 0; arity > 1 && port < arity; port++) {
        double offer = sums.portOffer(vertex, node, port);
        sum += offer;
        chosen = offer > 0 && dice.chance(offer, sum) ? port : chosen;
      }
      if (!visit(slot, store.link(node, chosen))) {
        return false;
      }
    }
    return true;
  }

  /** Gives like siblings distinct candidates, the first of them from this member if so asked. */
  private boolean gather(Slot[] copies, int hub, boolean firstIsLocal) {
    Vertex vertex = copies[0].vertex();
    double local = sums.local(vertex, hub);
    double total = local + sums.remote(vertex, hub);
    for (int copy = 0; copy < copies.length; copy++) {
      Slot slot = copies[copy];
      double candidate;
      do {
        candidate = roll(slot, hub, firstIsLocal && copy == 0 ? local : total);
      } while (isTaken(candidate, copies, copy));
      taken[slot.index()] = candidate;
      if (candidate >= local) {
        hopTo(slot, hub, candidate - local);
      } else if (!enter(slot, sums.pick(vertex, hub, candidate))) {
        return false;
      }
    }
    return true;
  }

  private double roll(Slot slot, int hub, double total) {
    if (hub != Sums.TOP || total < Scout.WORTHWHILE) {
      return Math.floor(dice.below(total));
    }
    Scout scout = scouts[slot.vertex().number];
    if (scout == null) {
      scout = new Scout(graph, slot);
      scouts[slot.vertex().number] = scout;
    }
    return scout.next(total, dice);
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

  private Draw localDraw(Tree tree) {
    Draw draw = draws[tree.number()];
    Arrays.fill(draw.links(), NONE);
    List<Slot> slots = tree.slots();
    for (int index = 0; index < slots.size(); index++) {
      Slot slot = slots.get(index);
      if (slot.vertex().sort == Sort.NODE) {
        draw.nodes()[slot.element()] = entities[index];
      } else if (slot.vertex().sort == Sort.LINK) {
        draw.links()[slot.element()] = entities[index];
      }
    }
    return draw;
  }

  private void handOn(Tree tree, List<Placed> placed) {
    for (int slot = 0; slot < tree.slots().size(); slot++) {
      if (entities[slot] != NONE) {
        placed.add(new Placed(slot, Ref.to(store, entities[slot])));
      }
    }
    if (hops.isEmpty()) {
      listener.drawn(candidate(tree, placed));
    } else {
      Walk walk = new Walk(tree.number(), placed, List.copyOf(hops));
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
    return new Candidate(tree.guest().index(), List.of(nodes), links);
  }
}
