package org.dbam.partitioning.internal.view;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Store;
import org.dbam.partitioning.internal.NodeImage;
import org.dbam.partitioning.internal.Part;
import org.dbam.partitioning.internal.view.SurveyMessage.Ask;
import org.dbam.partitioning.internal.view.SurveyMessage.Holding;
import org.dbam.partitioning.internal.view.SurveyMessage.Need;
import org.dbam.partitioning.internal.view.SurveyMessage.Tell;

/** Answers one {@link Ask} from a member's part, adding what the asker is likely to want next. */
final class Informant {
  /** Paths mostly meet within a few steps, and a deep state must not be sent whole. */
  private static final int PATH_STRIDE = 32;

  private final Part part;
  private final Store store;
  private final List<NodeImage> nodes = new ArrayList<>();
  private final List<Holding> holdings = new ArrayList<>();

  private Informant(Part part) {
    this.part = part;
    store = part.store();
  }

  static Tell answer(Part part, Ask ask) {
    Informant informant = new Informant(part);
    ask.needs().forEach(informant::meet);
    return new Tell(ask.survey(), informant.nodes, informant.holdings);
  }

  private void meet(Need need) {
    int entity = store.find(need.identity());
    if (entity == NONE) {
      holdings.add(new Holding(need.identity(), 0, false, new int[0], true));
      return;
    }
    switch (need.topic()) {
      case NODE -> node(entity);
      case PATH -> path(entity);
      case DEGREE -> holding(entity, false);
      case CHILDREN -> children(entity, false);
      case DESCENDANTS -> children(entity, true);
    }
  }

  private void node(int node) {
    if (!store.isLabelled(node)) {
      return;
    }
    nodes.add(NodeImage.of(store, node));
    for (int port = 0; port < store.arity(node); port++) {
      int link = store.link(node, port);
      if (store.kind(link) == Kind.EDGE && !store.isForeign(link)) {
        holding(link, false);
      }
    }
  }

  private void path(int from) {
    int node = from;
    for (int step = 0; step < PATH_STRIDE && store.isLabelled(node); step++) {
      nodes.add(NodeImage.of(store, node));
      node = store.parent(node);
    }
  }

  private void children(int top, boolean deep) {
    IntArrayList places = IntArrayList.of(top);
    while (!places.isEmpty()) {
      int place = places.popInt();
      holding(place, true);
      for (int child = store.first(place); child != NONE; child = store.next(child)) {
        node(store.node(child));
        if (deep && !store.labels().isAtomic(store.label(child))) {
          places.push(child);
        }
      }
    }
  }

  private void holding(int hub, boolean listed) {
    long identity = store.identity(hub);
    boolean owned = part.findOwned(identity) != NONE;
    holdings.add(
        new Holding(identity, store.degree(hub), owned, part.overlay().peers(hub), listed));
  }
}
