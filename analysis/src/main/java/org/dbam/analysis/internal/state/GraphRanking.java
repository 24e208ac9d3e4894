package org.dbam.analysis.internal.state;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.dbam.analysis.internal.labelling.Graph;
import org.dbam.analysis.internal.labelling.Labeller;

/**
 * Ranks any state, however symmetric, by a canonical labelling of its graph.
 *
 * <p>The graph has a vertex for each place, each link in use and each ordered port. Every region
 * and name has a colour of its own. It needs no directions, since the regions are the roots.
 */
final class GraphRanking implements Ranking {
  private static final int EDGE = -1;

  private final Slate slate;
  private final Palette palette;
  private final Graph.Builder graph = new Graph.Builder();
  private final Labeller labeller = new Labeller();

  /** The place of each of the first vertices. */
  private final IntArrayList places = new IntArrayList();

  /** The link of each of the next vertices. Those of ordered ports come last. */
  private final IntArrayList links = new IntArrayList();

  private int[] linkVertices = {};
  private long[] nodeKeys = {};
  private long[] linkKeys = {};

  GraphRanking(Slate slate, Palette palette) {
    this.slate = slate;
    this.palette = palette;
  }

  @Override
  public long[] nodeKeys() {
    return nodeKeys;
  }

  @Override
  public long[] linkKeys() {
    return linkKeys;
  }

  /** Gives each node and each link a key of its own. */
  void rank() {
    if (nodeKeys.length < slate.places()) {
      nodeKeys = new long[2 * slate.places()];
    }
    if (linkKeys.length < slate.ports.listCount()) {
      linkKeys = new long[2 * slate.ports.listCount()];
      linkVertices = new int[linkKeys.length];
    }
    graph.clear();
    addPlaces();
    addLinks();
    addPorts();
    int[] order = labeller.order(graph.build(), palette);
    for (int rank = 0; rank < order.length; rank++) {
      int vertex = order[rank];
      if (vertex < places.size()) {
        nodeKeys[places.getInt(vertex)] = rank;
      } else if (vertex - places.size() < links.size()) {
        linkKeys[links.getInt(vertex - places.size())] = rank;
      }
    }
  }

  private void addPlaces() {
    places.clear();
    for (int region = 0; region < slate.regions(); region++) {
      graph.add(EDGE - 1 - region);
      places.add(region);
    }
    for (int vertex = 0; vertex < places.size(); vertex++) {
      int place = places.getInt(vertex);
      for (int node = slate.firstChild(place); node != NONE; node = slate.nextSibling(node)) {
        graph.join(vertex, graph.add(slate.label(node)));
        places.add(node);
      }
    }
  }

  private void addLinks() {
    links.clear();
    for (int link = 0; link < slate.ports.listCount(); link++) {
      if (slate.firstOn(link) != NONE) {
        int colour = link < slate.names() ? EDGE - 1 - slate.regions() - link : EDGE;
        linkVertices[link] = graph.add(colour);
        links.add(link);
      }
    }
  }

  private void addPorts() {
    int firstRole = EDGE - 1 - slate.regions() - slate.names();
    for (int vertex = slate.regions(); vertex < places.size(); vertex++) {
      int node = places.getInt(vertex);
      for (int port = 0; port < slate.arity(node); port++) {
        int link = linkVertices[slate.link(slate.firstPort(node) + port)];
        if (slate.ordered[slate.family(node)]) {
          graph.joinThrough(vertex, firstRole - port, link);
        } else {
          graph.join(vertex, link);
        }
      }
    }
  }
}
