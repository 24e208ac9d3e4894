package org.dbam.analysis.internal.query;

import org.jspecify.annotations.Nullable;

/** Something that can change, and knows who has read it. */
public class Source {
  private @Nullable Edge first;

  /** That a reader has read a source, in a list of all that have. */
  static final class Edge {
    final Source source;
    private final Reader reader;
    private @Nullable Edge previous;
    private @Nullable Edge next;

    Edge(Source source, Reader reader) {
      this.source = source;
      this.reader = reader;
      next = source.first;
      if (next != null) {
        next.previous = this;
      }
      source.first = this;
    }

    void cut() {
      if (next != null) {
        next.previous = previous;
      }
      if (previous == null) {
        source.first = next;
      } else {
        previous.next = next;
      }
    }
  }

  final boolean isRead() {
    return first != null;
  }

  final void changed() {
    for (Edge edge = first; edge != null; edge = edge.next) {
      edge.reader.outdated();
    }
  }

  /** Lets go of what it holds, if it can be made again. It is called when nobody reads it. */
  void abandon() {}
}
