package org.dbam.embedding.internal.graph;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Store;
import org.dbam.partitioning.internal.Part;
import org.jspecify.annotations.Nullable;

/**
 * The arithmetic of the atom graph: what the atoms of a vertex add up to at a meeting point, and
 * what an atom's multiplicity should be, given those below it.
 *
 * <p>Multiplicities are whole numbers in doubles: exact up to 2^53, and right to 15 digits beyond.
 */
final class Sums {
  /** The hub at which the unconnected parts of a guest meet. */
  static final int TOP = NONE;

  /** Where products stop growing, so that no sum of them can overflow. */
  private static final double CEILING = 1e280;

  private final Store store;
  private final Forest forest;
  private final Atoms atoms;
  private final Int2ObjectMap<MeetingPoint> points = new Int2ObjectOpenHashMap<>();
  private final MeetingPoint top = new MeetingPoint();
  private final boolean alone;
  private final Bag[] topBags;

  /** For each vertex, its bag at each crowded hub where it has been asked for. */
  private final @Nullable Bag[][] crowdBags;

  Sums(Part part, Forest forest, Atoms atoms) {
    store = part.store();
    alone = part.isAlone();
    this.forest = forest;
    this.atoms = atoms;
    topBags = new Bag[forest.size()];
    crowdBags = new Bag[forest.size()][0];
    for (int number = 0; number < topBags.length; number++) {
      topBags[number] = new Bag(atoms.seats(forest.vertex(number)));
    }
  }

  /** Multiplies by the number of ways to choose some like siblings from a total. */
  static double timesChoices(double product, double total, int copies) {
    if (total < copies) {
      return 0;
    }
    double ways = total;
    for (int chosen = 1; chosen < copies; chosen++) {
      ways = capped(ways * (total - chosen) / (chosen + 1));
    }
    return capped(product * ways);
  }

  private static double capped(double ways) {
    return ways < CEILING ? ways : CEILING;
  }

  /** Returns the number under which a member tells the owner of a hub its degree there. */
  int degreeNumber() {
    return forest.size();
  }

  MeetingPoint point(int hub) {
    return hub == TOP ? top : points.computeIfAbsent(hub, unused -> new MeetingPoint());
  }

  void forget(int hub) {
    if (!points.isEmpty()) {
      points.remove(hub);
    }
    for (int vertex = 0; store.isCrowded(hub) && vertex < crowdBags.length; vertex++) {
      if (store.crowd(hub) < crowdBags[vertex].length) {
        crowdBags[vertex][store.crowd(hub)] = null;
      }
    }
  }

  /** Returns the sum of a gathering vertex's atoms at a hub, on this member. */
  double local(Vertex vertex, int hub) {
    if (hub == TOP || store.isCrowded(hub)) {
      return bag(vertex, hub).total();
    }
    double sum = 0;
    int family = vertex.family;
    for (int at = store.first(hub, family); at != NONE; at = store.next(hub, at, family)) {
      sum += atoms.get(vertex, store.node(at));
    }
    return sum;
  }

  /** Returns that sum on the other members, at the top or at an owned hub, as they have told it. */
  double remote(Vertex vertex, int hub) {
    boolean told = !alone && (hub == TOP ? vertex.replicated : store.isShared(hub));
    return told ? point(hub).heard(vertex.number) : 0;
  }

  /** Returns the entity that has a given one of the candidates that {@link #local} counts. */
  int pick(Vertex vertex, int hub, double candidate) {
    if (hub == TOP || store.isCrowded(hub)) {
      return bag(vertex, hub).pick(candidate);
    }
    double rest = candidate;
    int picked = NONE;
    int family = vertex.family;
    for (int at = store.first(hub, family); at != NONE; at = store.next(hub, at, family)) {
      double multiplicity = atoms.get(vertex, store.node(at));
      if (multiplicity > 0) {
        picked = store.node(at);
        rest -= multiplicity;
        if (rest < 0) {
          break;
        }
      }
    }
    return picked;
  }

  /** Lists the entities whose atoms {@link #local} adds up. */
  void forEach(Vertex vertex, int hub, IntConsumer action) {
    if (hub == TOP || store.isCrowded(hub)) {
      bag(vertex, hub).forEach(action);
      return;
    }
    int family = vertex.family;
    for (int at = store.first(hub, family); at != NONE; at = store.next(hub, at, family)) {
      if (atoms.get(vertex, store.node(at)) > 0) {
        action.accept(store.node(at));
      }
    }
  }

  /** Records what an atom now adds to a sum at a crowded hub. */
  void contribute(Vertex vertex, int hub, int entity, double multiplicity) {
    Bag bag = existingBag(vertex, hub);
    if (bag != null) {
      bag.set(entity, multiplicity);
    }
  }

  /** Returns the first node at a plain hub whose atom counts, of which there must be one. */
  int first(Vertex vertex, int hub) {
    int at = store.first(hub, vertex.family);
    while (atoms.isZero(vertex, store.node(at))) {
      at = store.next(hub, at, vertex.family);
    }
    return store.node(at);
  }

  /** Returns what a hub offers to the nodes attached to it, whoever owns it. */
  double offer(Vertex vertex, int hub) {
    if (store.isForeign(hub)) {
      return point(hub).heard(vertex.number);
    }
    return atoms.has(vertex, hub) ? atoms.get(vertex, hub) : 0;
  }

  /** Returns what a link offers through a port of a node. A link on several ports counts once. */
  double portOffer(Vertex vertex, int node, int port) {
    int link = store.link(node, port);
    return port == 0 || store.portOn(node, link) == port ? offer(vertex, link) : 0;
  }

  double portOffers(Vertex vertex, int node) {
    double sum = 0;
    for (int port = store.arity(node) - 1; port >= 0; port--) {
      sum += portOffer(vertex, node, port);
    }
    return sum;
  }

  /** Returns the number of ways to complete the tree below an atom. */
  double count(Vertex vertex, int entity) {
    double product = admits(vertex, entity) ? 1 : 0;
    for (int i = 0; i < vertex.branches.length && product > 0; i++) {
      Vertex branch = vertex.branches[i];
      if (branch.joint == Joint.PARENT) {
        product = timesChoices(product, offer(branch, store.parent(entity)), 1);
      } else if (branch.joint == Joint.PORT) {
        double offers = portOffers(branch, entity);
        for (int copy = 0; copy < branch.copies; copy++) {
          product = timesChoices(product, offers, 1);
        }
      } else {
        double total = local(branch, entity) + remote(branch, entity);
        product = timesChoices(product, total, branch.copies);
      }
    }
    return product;
  }

  private boolean admits(Vertex vertex, int entity) {
    if (vertex.picky && !vertex.pattern.admits(vertex.element, store.label(entity))) {
      return false;
    }
    if (vertex.degree == NONE) {
      return true;
    }
    double elsewhere = store.isShared(entity) ? point(entity).heard(degreeNumber()) : 0;
    return store.kind(entity) != Kind.NAME && store.degree(entity) + elsewhere == vertex.degree;
  }

  /** Returns a vertex's atoms at the top or at a crowded hub. */
  Bag bag(Vertex vertex, int hub) {
    Bag bag = hub == TOP ? topBags[vertex.number] : existingBag(vertex, hub);
    return bag == null ? newBag(vertex, hub) : bag;
  }

  private @Nullable Bag existingBag(Vertex vertex, int hub) {
    @Nullable Bag[] bags = crowdBags[vertex.number];
    return store.crowd(hub) < bags.length ? bags[store.crowd(hub)] : null;
  }

  /** A crowded hub gets a bag for a vertex when first asked, so it has none that it cannot use. */
  private Bag newBag(Vertex vertex, int hub) {
    Bag bag = new Bag(atoms.seats(vertex));
    int family = vertex.family;
    for (int at = store.first(hub, family); at != NONE; at = store.next(hub, at, family)) {
      bag.set(store.node(at), atoms.get(vertex, store.node(at)));
    }
    int crowd = store.crowd(hub);
    if (crowd >= crowdBags[vertex.number].length) {
      crowdBags[vertex.number] = Arrays.copyOf(crowdBags[vertex.number], 2 * crowd + 1);
    }
    crowdBags[vertex.number][crowd] = bag;
    return bag;
  }
}
