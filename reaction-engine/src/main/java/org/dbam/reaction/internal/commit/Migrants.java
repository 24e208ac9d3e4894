package org.dbam.reaction.internal.commit;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Marks;
import org.dbam.core.internal.store.Store;
import org.dbam.partitioning.internal.view.Holding;
import org.dbam.partitioning.internal.view.Scene;
import org.dbam.reaction.internal.edit.Patch;

/** The entities of a scene that change members with one patch, and where each goes. */
final class Migrants {
  private final Marks marks = new Marks();
  private final IntArrayList entities = new IntArrayList();
  private int[] destinations = {};

  /** Finds those of a patch, unless the scene goes blind. */
  void find(Scene scene, Patch patch) {
    marks.clear();
    entities.clear();
    Store store = scene.store();
    destinations = IntArrays.grow(destinations, store.limit());
    boolean linked = false;
    for (int put = 0; put < patch.puts(); put++) {
      int node = patch.node(put);
      if (!Patch.isNew(node) && store.member(node) != patch.member(put)) {
        add(node, patch.member(put));
        linked |= patch.arity(put) > 0;
      }
    }
    if (linked) {
      findEdges(scene, patch);
    }
  }

  int size() {
    return entities.size();
  }

  int get(int index) {
    return entities.getInt(index);
  }

  boolean contains(int entity) {
    return !Patch.isNew(entity) && marks.contains(entity);
  }

  int destination(int migrant) {
    return destinations[migrant];
  }

  private void add(int entity, int member) {
    if (marks.add(entity)) {
      entities.add(entity);
    }
    destinations[entity] = member;
  }

  /**
   * A closed edge goes with the last port to leave its member, or it would stay behind for ever.
   */
  private void findEdges(Scene scene, Patch patch) {
    Store store = scene.store();
    Int2IntMap departures = new Int2IntLinkedOpenHashMap(2);
    for (int put = 0; put < patch.puts(); put++) {
      int node = patch.node(put);
      for (int port = 0; contains(node) && port < patch.arity(put); port++) {
        int link = patch.link(put, port);
        if (!Patch.isNew(link)
            && store.kind(link) == Kind.EDGE
            && store.member(link) == store.member(node)) {
          departures.put(link, patch.member(put));
        }
      }
    }
    if (departures.isEmpty()) {
      return;
    }
    Int2IntMap gains = gainsAtOwners(store, patch);
    for (int link : departures.keySet()) {
      Holding holding = scene.holding(link, store.member(link));
      if (holding != null
          && holding.degree() + gains.get(link) == 0
          && scene.degree(link) != Scene.UNKNOWN) {
        add(link, departures.get(link));
      }
    }
  }

  /** Returns by how many ports each link grows on the member that owns it. */
  private static Int2IntMap gainsAtOwners(Store store, Patch patch) {
    Int2IntOpenHashMap gains = new Int2IntOpenHashMap(4);
    Writes.forEachRewritten(
        patch,
        node -> {
          for (int port = 0; port < store.arity(node); port++) {
            int link = store.link(node, port);
            gains.addTo(link, store.member(link) == store.member(node) ? -1 : 0);
          }
        });
    for (int put = 0; put < patch.puts(); put++) {
      for (int port = 0; port < patch.arity(put); port++) {
        int link = patch.link(put, port);
        gains.addTo(link, !Patch.isNew(link) && store.member(link) == patch.member(put) ? 1 : 0);
      }
    }
    return gains;
  }
}
