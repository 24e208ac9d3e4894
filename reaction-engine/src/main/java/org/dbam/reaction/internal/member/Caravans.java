package org.dbam.reaction.internal.member;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.graph.Walk;
import org.dbam.embedding.internal.graph.Walker;
import org.dbam.embedding.internal.guest.Guest;
import org.dbam.embedding.internal.guest.Shape;
import org.dbam.partitioning.internal.Part;
import org.dbam.partitioning.internal.Ref;
import org.dbam.partitioning.internal.TapeWriter;
import org.dbam.partitioning.internal.view.FactTape;
import org.dbam.partitioning.internal.view.Informant;
import org.jspecify.annotations.Nullable;

/** Gathers what leaves this member into a {@link Caravan} for each other member. */
final class Caravans implements Walker.Courier {
  private final Engine engine;
  private final Part part;
  private final Store store;
  private final Informant informant;
  private final Allowance allowance;

  /** For each family, whether some redex has a node of it that may have no other children. */
  private final boolean[] sealed;

  private final @Nullable Load[] loads;
  private final List<Load> due = new ArrayList<>();

  private final class Load {
    final int member;
    final TapeWriter walks = new TapeWriter(store.labels());
    final FactTape facts = new FactTape(store.labels());
    final IntArrayList returned = new IntArrayList();
    boolean due;

    Load(int member) {
      this.member = member;
    }
  }

  Caravans(Engine engine, Allowance allowance) {
    this.engine = engine;
    this.allowance = allowance;
    part = engine.part;
    store = part.store();
    informant = new Informant(part);
    loads = new Load[part.transport().members()];
    sealed = new boolean[store.labels().signature().size()];
    for (Guest guest : engine.program.guests()) {
      Shape shape = guest.shape();
      for (int node = 0; node < shape.nodes(); node++) {
        sealed[shape.family(node)] |= shape.degree(node) != NONE;
      }
    }
  }

  /** Takes the walk of the draw that this member is making. */
  @Override
  public void send(int member, Walk walk) {
    add(member, part.self(), allowance.issueTicket(), walk, 0);
  }

  /** Returns the intent of the draw that this member is making, which has to wait for others. */
  Intent drawnHere() {
    return drawnBy(part.self(), allowance.issueTicket());
  }

  /** Returns the intent of a draw, which gives its ticket back when it ends. */
  Intent drawnBy(int origin, int ticket) {
    return new Intent.Ticketed(this, origin, ticket);
  }

  /** Returns where the facts go that the next walk to a member has brought along. */
  FactTape factsFor(int member) {
    return load(member).facts;
  }

  /** Adds a walk, with the facts of the entities that it has placed from a position on. */
  void add(int member, int origin, int ticket, Walk walk, int placedBefore) {
    Load load = load(member);
    load.walks.add(origin);
    load.walks.add(ticket);
    walk.writeTo(load.walks);
    for (int index = placedBefore; index < walk.placed().size(); index++) {
      Ref ref = walk.placed().get(index).entity();
      if (ref.kind() == Kind.NODE) {
        describe(store.find(ref.identity()), load.facts);
      }
    }
    load.walks.add(load.facts.position());
  }

  /** Tells the origin of a draw that it has ended. */
  void giveBack(int origin, int ticket) {
    if (ticket == Allowance.NO_TICKET) {
      return;
    }
    if (origin == part.self()) {
      allowance.redeem(ticket);
    } else {
      load(origin).returned.add(ticket);
    }
  }

  /** Sends what has been gathered. */
  void dispatch() {
    for (int index = 0; index < due.size(); index++) {
      Load load = due.get(index);
      Caravan caravan =
          new Caravan(
              engine.stateSince(),
              load.walks.take(),
              load.facts.take(),
              load.returned.toIntArray());
      load.returned.clear();
      load.due = false;
      part.transport().send(load.member, caravan);
    }
    due.clear();
  }

  private void describe(int node, FactTape facts) {
    informant.node(node, facts);
    if (store.isLabelled(node) && sealed[store.family(node)]) {
      informant.degree(node, facts);
    }
  }

  private Load load(int member) {
    Load load = loads[member];
    if (load == null) {
      load = new Load(member);
      loads[member] = load;
    }
    if (!load.due) {
      load.due = true;
      due.add(load);
    }
    return load;
  }
}
