package org.dbam.embedding.internal.graph;

import static org.dbam.core.internal.store.Store.NONE;

import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.Dice;
import org.dbam.embedding.internal.graph.AtomMessage.Retract;
import org.dbam.embedding.internal.graph.AtomMessage.Suggest;
import org.dbam.partitioning.internal.Part;

/**
 * One member's atoms and their multiplicities (§5.1).
 *
 * <p>A write to the store, a suggestion or a retraction puts the atoms next to it on an agenda.
 * They are recounted from the leaves of their trees toward the top, and a change stops at the first
 * atom whose multiplicity stays the same. So a reaction costs what it touches.
 *
 * <p>When no message is in flight, every multiplicity equals one counted from scratch, with two
 * exceptions. A crowded hub offers an upper bound, so that a small change next to it does not reach
 * all that is attached. And an atom that is known to be in no match counts for nothing.
 */
public final class AtomGraph {
  final Part part;
  final Forest forest;
  final Atoms atoms;
  final Landmarks landmarks;
  final Sums sums;
  final Agenda agenda;
  final Gossip gossip;
  final Graveyard graveyard;
  final Stock stock;

  /** How many walks have left this member, or have come from another and ended here. */
  int travellers;

  /** How many matches have needed a plan. */
  int plans;

  private final Store store;
  private final boolean alone;

  /** For each root of a pinned tree, by its number. */
  private final Pins[] pins;

  /** For each guest, whether a hub has ever offered more than it had. */
  private final boolean[] bounded;

  /** Makes the atom graph of a part that is still empty, and follows the part from then on. */
  public AtomGraph(Part part, Forest forest) {
    this.part = part;
    this.forest = forest;
    store = part.store();
    alone = part.isAlone();
    bounded = new boolean[forest.guests()];
    atoms = new Atoms(store, forest);
    landmarks = new Landmarks(atoms);
    sums = new Sums(part, forest, atoms);
    agenda = new Agenda();
    gossip = new Gossip(part, forest, sums);
    graveyard = new Graveyard(store, forest, agenda);
    stock = new Stock(forest, sums);
    pins = new Pins[forest.size()];
    for (Tree tree : forest.trees().subList(forest.guests(), forest.trees().size())) {
      pins[tree.root().number] = new Pins(store, atoms, tree.root());
    }
    Tracker tracker = new Tracker(this);
    store.observe(tracker);
    part.overlay().listen(tracker);
  }

  /** Brings the multiplicities up to date, after a write or after any number of messages. */
  public void onUpdate() {
    while (!agenda.isEmpty()) {
      long atom = agenda.next();
      Vertex vertex = forest.vertex(Agenda.vertex(atom));
      int entity = Agenda.entity(atom);
      if (atoms.has(vertex, entity)) {
        recount(vertex, entity);
      }
    }
  }

  /** Takes in a neighbour's new atoms. */
  public void onSuggest(int from, Suggest suggest) {
    hear(from, suggest);
  }

  /** Drops the atoms that a neighbour no longer has. */
  public void onRetract(int from, Retract retract) {
    hear(from, retract);
  }

  /**
   * Sends the suggestions and retractions that the updates so far call for.
   *
   * @param exactly if not, the others may have only bounds on the sums at the top, until a call
   *     where it is set
   */
  public void publish(boolean exactly) {
    gossip.flush(exactly);
  }

  /**
   * Says whether, before any draw, this member's sums for a guest count only embeddings of its
   * parts.
   */
  public boolean isTight(int guest) {
    return forest.isTight(guest) && !bounded[guest];
  }

  /** Says whether a draw of a guest keeps all its links, since its tree leaves none out. */
  public boolean keepsJoins(int guest) {
    return forest.isComplete(guest);
  }

  /** Learns that a match needs a plan, which looks up the owners of its nodes. */
  public void notePlan() {
    plans++;
  }

  /** Returns the number of suggestions sent. */
  public long suggests() {
    return gossip.suggests();
  }

  /** Returns the number of retractions sent. */
  public long retracts() {
    return gossip.retracts();
  }

  /** Returns the multiplicity of a vertex, by its number, on an entity that this member owns. */
  public double multiplicity(int vertex, int entity) {
    Vertex placed = forest.vertex(vertex);
    return atoms.has(placed, entity) ? atoms.get(placed, entity) : 0;
  }

  /** Sets a multiplicity, and passes the change on to whatever counts with it. */
  void assign(Vertex vertex, int entity, double multiplicity) {
    if (!atoms.set(vertex, entity, multiplicity)) {
      return;
    }
    if (vertex.fixed) {
      landmarks.forgetAll();
    }
    Joint joint = vertex.joint;
    if (joint == Joint.TOP || (joint == Joint.PIN && store.process(entity) < 0)) {
      contributeAtTop(vertex, entity, multiplicity);
    } else if (joint == Joint.CHILD) {
      contribute(vertex, store.parent(entity), entity, multiplicity);
    } else if (joint == Joint.POINT) {
      for (int port = store.arity(entity) - 1; port >= 0; port--) {
        contribute(vertex, store.link(entity, port), entity, multiplicity);
      }
    } else if (joint == Joint.PIN) {
      pins[vertex.number].set(entity, multiplicity);
    } else {
      fanOut(vertex, entity);
    }
  }

  Pins pins(Tree pinned) {
    return pins[pinned.root().number];
  }

  /** Changes what an atom adds to the sum at one of its node's hubs, if the node has that hub. */
  void contribute(Vertex vertex, int hub, int node, double multiplicity) {
    if (hub == NONE) {
      return;
    }
    if (store.isCrowded(hub)) {
      sums.contribute(vertex, hub, node, multiplicity);
    }
    if (store.isForeign(hub)) {
      gossip.note(hub, vertex.number);
    } else if (atoms.has(vertex.above, hub)) {
      agenda.add(vertex.above, hub);
    }
  }

  /** Puts on the agenda whatever depends on what the peers of a hub say under a number. */
  void heardAnew(int hub, int number) {
    if (number == sums.degreeNumber()) {
      degreeChanged(hub);
      return;
    }
    Vertex vertex = forest.vertex(number);
    if (hub == Sums.TOP) {
      stock.changed(vertex);
    } else if (vertex.joint.offers()) {
      fanOut(vertex, hub);
    } else {
      agenda.add(vertex.above, hub);
    }
  }

  void degreeChanged(int hub) {
    if (forest.degreeCap() == 0) {
      return;
    }
    if (store.isForeign(hub)) {
      gossip.note(hub, sums.degreeNumber());
    } else if (atoms.has(hub)) {
      agenda.add(forest.on(store, hub).sealed(), hub);
    }
  }

  /**
   * Decides whether a draw that took a crowded hub's offer goes on, which it does with the
   * probability that makes up for the offer being a bound. The bound is lowered once it has wasted
   * as many draws as the lowering costs.
   */
  boolean honours(Vertex vertex, int hub, Dice dice) {
    double multiplicity = count(vertex, hub);
    if (dice.chance(multiplicity, atoms.get(vertex, hub))) {
      return true;
    }
    MeetingPoint point = sums.point(hub);
    if (++point.waste >= store.degree(hub)) {
      point.waste = 0;
      assign(vertex, hub, bound(multiplicity));
      onUpdate();
    }
    return false;
  }

  private void contributeAtTop(Vertex vertex, int entity, double multiplicity) {
    sums.bag(vertex, Sums.TOP).set(entity, multiplicity);
    stock.changed(vertex);
    if (vertex.replicated && !alone) {
      gossip.note(Sums.TOP, vertex.number);
    }
  }

  private void hear(int from, AtomMessage message) {
    int hub = Sums.TOP;
    if (message.hub() != AtomMessage.TOP) {
      hub = store.find(message.hub());
      if (hub == NONE || part.overlay().tenure(hub, from) != message.tenure()) {
        return;
      }
    }
    sums.point(hub).hear(from, message.vertex(), message.total());
    heardAnew(hub, message.vertex());
  }

  private void recount(Vertex vertex, int entity) {
    double multiplicity = count(vertex, entity);
    if (!vertex.joint.offers() || !store.isCrowded(entity)) {
      assign(vertex, entity, multiplicity);
      return;
    }
    if (multiplicity > atoms.get(vertex, entity)) {
      assign(vertex, entity, bound(multiplicity));
    }
    if (multiplicity != atoms.get(vertex, entity)) {
      bounded[vertex.guest] = true;
      if (vertex.fixed) {
        landmarks.forgetAll();
      }
    }
  }

  private double count(Vertex vertex, int entity) {
    return graveyard.holds(vertex, entity) ? 0 : sums.count(vertex, entity);
  }

  private void fanOut(Vertex vertex, int hub) {
    int family = vertex.above.family;
    for (int at = store.first(hub, family); at != NONE; at = store.next(hub, at, family)) {
      agenda.add(vertex.above, store.node(at));
    }
    if (store.isShared(hub)) {
      gossip.note(hub, vertex.number);
    }
  }

  /** Returns the least power of two that is not below a multiplicity, or 0 for 0. */
  private static double bound(double multiplicity) {
    return multiplicity <= 1 ? multiplicity : Math.scalb(2.0, Math.getExponent(multiplicity - 1));
  }
}
