package org.dbam.analysis.internal.query;

import java.util.ArrayList;
import java.util.List;

/** A computation that is told when something that it last read has changed. */
public abstract class Reader {
  private final List<Source.Edge> edges = new ArrayList<>(2);
  private int used;

  /** Learns of a change. It must not read anything in this call. */
  protected abstract void outdated();

  /** Notes one read. Most computations read what they did the last time, which costs nothing. */
  final void read(Source source, List<Source> orphans) {
    if (used == edges.size() || edges.get(used).source != source) {
      cutRest(orphans);
      edges.add(new Source.Edge(source, this));
    }
    used++;
  }

  /** Ends a computation, or with no read since the last, all of them. */
  final void finish(List<Source> orphans) {
    cutRest(orphans);
    used = 0;
  }

  private void cutRest(List<Source> orphans) {
    while (edges.size() > used) {
      Source.Edge edge = edges.remove(edges.size() - 1);
      edge.cut();
      orphans.add(edge.source);
    }
  }
}
