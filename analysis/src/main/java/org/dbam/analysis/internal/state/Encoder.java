package org.dbam.analysis.internal.state;

import static org.dbam.core.internal.store.Store.NONE;

import org.jspecify.annotations.Nullable;

/**
 * Writes the state of a slate as a {@link Form}, with its siblings and ports in a canonical order.
 *
 * <p>It first goes by a {@link HashRanking}, which may leave ties. If exchanging any two that tie
 * is a symmetry of the state, then every way to break the ties gives this form, and so it is
 * canonical. Otherwise a {@link GraphRanking} decides. Equal states take the same way, so a
 * collision of hashes costs time and changes no equality.
 */
final class Encoder {
  private final Slate slate;
  private final Palette palette;
  private final HashRanking byHashes;
  private @Nullable GraphRanking byGraph;
  private final Form.Writer writer = new Form.Writer();
  private final Ends ends;
  private long[] keys = {};

  /** The nodes that are still to be written, with the next on top. */
  private int[] stack = {};

  private int top;

  // These say where each node starts, in the form and among the ends.
  private int[] starts = {};
  private int[] firstEnds = {};

  /** Pairs of nodes with one key, the second of which is written straight after the first. */
  private int[] ties = {};

  private int tieCount;

  Encoder(Slate slate, Palette palette) {
    this.slate = slate;
    this.palette = palette;
    byHashes = new HashRanking(slate, palette);
    ends = new Ends(slate);
  }

  Form encode() {
    palette.update();
    if (stack.length < slate.places()) {
      stack = new int[2 * slate.places()];
      starts = new int[stack.length];
      firstEnds = new int[stack.length];
      ties = new int[2 * stack.length];
    }
    boolean complete = byHashes.rank();
    write(byHashes);
    if (!ends.isAmbiguous() && tiesAreTwins()) {
      return complete ? writer.finish(byHashes.hash()) : writer.finish();
    }
    if (byGraph == null) {
      byGraph = new GraphRanking(slate, palette);
    }
    byGraph.rank();
    write(byGraph);
    return writer.finish();
  }

  int position(int node) {
    return starts[node];
  }

  int number(int link) {
    return ends.number(link);
  }

  private void write(Ranking ranking) {
    keys = ranking.nodeKeys();
    tieCount = 0;
    ends.start(ranking.linkKeys());
    writer.start(2 * slate.places() + slate.ports.memberCount());
    for (int region = 0; region < slate.regions(); region++) {
      enter(region);
      while (top > 0) {
        writeNode(stack[--top]);
      }
    }
    writer.endNodes();
    ends.write(writer);
  }

  private void writeNode(int node) {
    int family = slate.kin.lists[node];
    starts[node] = writer.position();
    firstEnds[node] = ends.count();
    writer.write(palette.code(slate.labels[node]));
    if (slate.arities[family] > 0) {
      ends.add(slate.firstPorts[node], slate.arities[family], slate.ordered[family]);
    }
    if (!slate.atomic[family]) {
      enter(node);
    }
  }

  /** Writes the number of children of a place, and stacks them in order. */
  private void enter(int place) {
    int[] nexts = slate.children.nexts;
    int bottom = top;
    int end = top;
    for (int child = slate.children.firsts[place]; child != NONE; child = nexts[child]) {
      stack[end++] = child;
    }
    top = end;
    writer.write(end - bottom);
    if (end - bottom > 1) {
      Keys.sort(stack, bottom, end, keys);
      for (int at = bottom + 1; at < end; at++) {
        if (keys[stack[at]] == keys[stack[at - 1]]) {
          ties[tieCount++] = stack[at];
          ties[tieCount++] = stack[at - 1];
        }
      }
    }
  }

  private boolean tiesAreTwins() {
    for (int tie = 0; tie < tieCount; tie += 2) {
      int first = ties[tie];
      int second = ties[tie + 1];
      if (!writer.repeats(starts[first], starts[second])
          || !ends.repeat(firstEnds[first], firstEnds[second])) {
        return false;
      }
    }
    return true;
  }
}
