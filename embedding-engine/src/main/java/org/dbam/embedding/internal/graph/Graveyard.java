package org.dbam.embedding.internal.graph;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import org.dbam.core.internal.store.Store;
import org.dbam.partitioning.internal.view.Facet;
import org.dbam.partitioning.internal.view.LocalView;

/**
 * The atoms that exact search has shown to be part of no match. Each counts for nothing until a
 * write touches something that the search read.
 */
final class Graveyard {
  private final Store store;
  private final Forest forest;
  private final Agenda agenda;
  private final LongSet buried = new LongOpenHashSet();
  private final Long2ObjectMap<LongSet> watchers = new Long2ObjectOpenHashMap<>();

  private long revivals;

  Graveyard(Store store, Forest forest, Agenda agenda) {
    this.store = store;
    this.forest = forest;
    this.agenda = agenda;
  }

  /** Returns how many atoms have been revived since this was last asked. */
  long takeRevivals() {
    long taken = revivals;
    revivals = 0;
    return taken;
  }

  boolean holds(Vertex vertex, int node) {
    return !buried.isEmpty() && buried.contains(Agenda.atom(vertex, node));
  }

  void bury(Vertex vertex, int node, LocalView evidence) {
    long atom = Agenda.atom(vertex, node);
    buried.add(atom);
    agenda.add(vertex, node);
    for (int read = 0; read < evidence.reads(); read++) {
      long key = key(evidence.facet(read), evidence.subject(read));
      watchers.computeIfAbsent(key, unused -> new LongOpenHashSet(1)).add(atom);
    }
  }

  /** A node has changed, which also matters to a search that came upon it at one of its hubs. */
  void nodeChanged(int node) {
    if (watchers.isEmpty()) {
      return;
    }
    revive(Facet.NODE, node);
    revive(Facet.FAMILY, store.family(node));
    revive(Facet.CONTENT, store.parent(node));
    for (int port = 0; port < store.arity(node); port++) {
      revive(Facet.CONTENT, store.link(node, port));
    }
  }

  void contentChanged(int hub) {
    if (watchers.isEmpty()) {
      return;
    }
    revive(Facet.CONTENT, hub);
  }

  private void revive(Facet facet, int subject) {
    LongSet atoms = watchers.remove(key(facet, subject));
    if (atoms == null) {
      return;
    }
    for (long atom : atoms) {
      if (buried.remove(atom)) {
        revivals++;
        agenda.add(forest.vertex(Agenda.vertex(atom)), Agenda.entity(atom));
      }
    }
    if (buried.isEmpty()) {
      watchers.clear();
    }
  }

  private static long key(Facet facet, int subject) {
    return (long) subject << Byte.SIZE | facet.ordinal();
  }
}
