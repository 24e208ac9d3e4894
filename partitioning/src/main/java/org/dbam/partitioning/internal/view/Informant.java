package org.dbam.partitioning.internal.view;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Store;
import org.dbam.partitioning.internal.Part;
import org.dbam.partitioning.internal.Ref;
import org.dbam.partitioning.internal.view.SurveyMessage.Topic;

/** Tells facts from a member's part, adding what the asker is likely to want next. */
public final class Informant {
  /** Paths mostly meet within a few steps, and a deep state must not be sent whole. */
  private static final int PATH_STRIDE = 32;

  private final Part part;
  private final Store store;
  private final int self;

  /** Makes the informant of a part. */
  public Informant(Part part) {
    this.part = part;
    store = part.store();
    self = part.self();
  }

  /** Tells what this member has to say of an entity, which for a node of another is nothing. */
  void tell(long identity, Topic topic, Facts facts) {
    int entity = store.find(identity);
    if (entity == NONE) {
      facts.holding(self, new Holding(identity, 0, false, new int[0], true));
      return;
    }
    switch (topic) {
      case NODE -> node(entity, facts);
      case PATH -> path(entity, facts);
      case DEGREE -> holding(entity, false, facts);
      case CHILDREN -> children(entity, false, facts);
      case DESCENDANTS -> children(entity, true, facts);
    }
  }

  /** Tells of a node if it is here, and of its closed edges, which may have to migrate with it. */
  public void node(int node, Facts facts) {
    if (!store.isLabelled(node)) {
      return;
    }
    for (Ref link : image(node, facts)) {
      if (link.kind() == Kind.EDGE && link.member() == self) {
        holding(store.find(link.identity()), false, facts);
      }
    }
  }

  /** Tells how much is attached to a hub here, and which other members hold a part of it. */
  public void degree(int hub, Facts facts) {
    holding(hub, false, facts);
  }

  private Ref[] image(int node, Facts facts) {
    int arity = store.arity(node);
    Ref[] links = arity == 0 ? FactTape.NO_LINKS : new Ref[arity];
    for (int port = 0; port < arity; port++) {
      links[port] = Ref.to(store, store.link(node, port));
    }
    Ref parent = Ref.to(store, store.parent(node));
    facts.node(store.identity(node), self, store.label(node), store.process(node), parent, links);
    return links;
  }

  private void path(int from, Facts facts) {
    int node = from;
    for (int step = 0; step < PATH_STRIDE && store.isLabelled(node); step++) {
      image(node, facts);
      node = store.parent(node);
    }
  }

  private void children(int top, boolean deep, Facts facts) {
    IntArrayList places = IntArrayList.of(top);
    while (!places.isEmpty()) {
      int place = places.popInt();
      holding(place, true, facts);
      for (int child = store.first(place); child != NONE; child = store.next(child)) {
        node(store.node(child), facts);
        if (deep && !store.labels().isAtomic(store.label(child))) {
          places.push(child);
        }
      }
    }
  }

  private void holding(int hub, boolean listed, Facts facts) {
    int[] holders = part.overlay().peers(hub);
    facts.holding(
        self, new Holding(store.identity(hub), store.degree(hub), part.owns(hub), holders, listed));
  }
}
