package org.dbam.analysis.internal.state;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Writes the state of a slate as a {@link Form}, with its siblings and ports in a canonical order.
 *
 * <p>That order comes from a {@link HashRanking} if hashes tell the closed edges apart and the
 * siblings that tie turn out to be identical, and otherwise from a {@link GraphRanking}. Equal
 * states take the same way, so a collision of hashes costs time and changes no equality.
 */
final class Encoder {
  /** Lists up to this long are sorted by insertion, as they come nearly in order. */
  private static final int SHORT = 48;

  private final Slate slate;
  private final Palette palette;
  private final HashRanking byHashes;
  private @Nullable GraphRanking byGraph;
  private final Form.Writer writer = new Form.Writer();

  private long[] nodeKeys = {};
  private long[] linkKeys = {};

  /** The nodes that are still to be written, with the next on top. */
  private int[] stack = {};

  private int top;

  /** Where each node starts in the form. */
  private int[] starts = {};

  /** Pairs of nodes with one key, the second of which is written straight after the first. */
  private int[] ties = {};

  private int tieCount;
  private int[] linkNumbers = {};
  private int[] sortedLinks = {};
  private int links;

  Encoder(Slate slate, Palette palette) {
    this.slate = slate;
    this.palette = palette;
    byHashes = new HashRanking(slate, palette);
  }

  Form encode() {
    palette.update();
    reserve();
    if (byHashes.rank()) {
      write(byHashes);
      if (tiesAreTwins()) {
        return writer.finish(byHashes.hash());
      }
    }
    if (byGraph == null) {
      byGraph = new GraphRanking(slate, palette);
    }
    byGraph.rank();
    write(byGraph);
    return writer.finish();
  }

  private void write(Ranking ranking) {
    nodeKeys = ranking.nodeKeys();
    linkKeys = ranking.linkKeys();
    links = slate.names();
    Arrays.fill(linkNumbers, links, slate.ports.listCount(), NONE);
    tieCount = 0;
    writer.start(2 * slate.places() + slate.ports.memberCount());
    for (int region = 0; region < slate.regions(); region++) {
      enter(region);
      while (top > 0) {
        writeNode(stack[--top]);
      }
    }
  }

  private void writeNode(int node) {
    int family = slate.family(node);
    starts[node] = writer.position();
    writer.write(palette.code(slate.labels[node]));
    int arity = slate.arities[family];
    if (arity == 1) {
      writeLink(slate.link(slate.firstPorts[node]));
    } else if (arity > 1) {
      writePorts(slate.firstPorts[node], arity, slate.ordered[family]);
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
    for (int child = slate.firstChild(place); child != NONE; child = nexts[child]) {
      stack[end++] = child;
    }
    top = end;
    writer.write(end - bottom);
    sort(stack, bottom, end, nodeKeys);
    for (int at = bottom + 1; at < end; at++) {
      if (nodeKeys[stack[at]] == nodeKeys[stack[at - 1]]) {
        ties[tieCount++] = stack[at];
        ties[tieCount++] = stack[at - 1];
      }
    }
  }

  /** Writes unordered ports with the outer names first, in their own order. */
  private void writePorts(int first, int arity, boolean ordered) {
    int[] portLinks = slate.ports.lists;
    if (ordered) {
      for (int port = first; port < first + arity; port++) {
        writeLink(portLinks[port]);
      }
      return;
    }
    int named = 0;
    int closed = arity;
    for (int port = first; port < first + arity; port++) {
      sortedLinks[portLinks[port] < slate.names() ? named++ : --closed] = portLinks[port];
    }
    if (named > 1) {
      Arrays.sort(sortedLinks, 0, named);
    }
    sort(sortedLinks, closed, arity, linkKeys);
    for (int at = 0; at < arity; at++) {
      writeLink(sortedLinks[at]);
    }
  }

  private void writeLink(int link) {
    if (linkNumbers[link] == NONE) {
      linkNumbers[link] = links++;
    }
    writer.write(linkNumbers[link]);
  }

  private boolean tiesAreTwins() {
    for (int tie = 0; tie < tieCount; tie += 2) {
      if (!writer.repeats(starts[ties[tie]], starts[ties[tie + 1]])) {
        return false;
      }
    }
    return true;
  }

  private void reserve() {
    if (stack.length < slate.places()) {
      stack = new int[2 * slate.places()];
      starts = new int[stack.length];
      ties = new int[2 * stack.length];
    }
    if (linkNumbers.length < slate.ports.listCount()) {
      linkNumbers = new int[2 * slate.ports.listCount()];
      for (int name = 0; name < slate.names(); name++) {
        linkNumbers[name] = name;
      }
    }
    if (sortedLinks.length < slate.ports.memberCount()) {
      sortedLinks = new int[2 * slate.ports.memberCount()];
    }
  }

  private static void sort(int[] items, int from, int to, long[] keys) {
    if (to - from > SHORT) {
      IntArrays.mergeSort(items, from, to, (a, b) -> Long.compare(keys[a], keys[b]));
      return;
    }
    for (int next = from + 1; next < to; next++) {
      int item = items[next];
      long key = keys[item];
      int at = next;
      for (; at > from && keys[items[at - 1]] > key; at--) {
        items[at] = items[at - 1];
      }
      items[at] = item;
    }
  }
}
