package org.dbam.partitioning.internal;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;
import org.dbam.core.internal.store.Identities;

/**
 * Puts the images of all nodes together as one bigraph, the reverse of the {@link Loader}. Siblings
 * come in the order of their identities, so the result does not depend on who held what. It keeps
 * about 24 bytes for each node that it is given and 8 for each port, and not the image.
 */
public final class Assembler {
  private final Bigraph initial;
  private final LongArrayList identities;
  private final LongArrayList parents;
  private final List<Control> controls;

  /** Where each node's ports begin, as far as the last node that has any. */
  private final IntArrayList firstPorts = new IntArrayList();

  private final LongArrayList ports = new LongArrayList();
  private final Map<Control, Control> distinct = new HashMap<>();

  /** A state, with the identities of its nodes and links. */
  public record Identified(Bigraph state, Identities identities) {}

  /** Takes each node as it is built, by its place among those that were added. */
  private interface Progress {
    void built(int node, int added);
  }

  /** Begins a state of about so many nodes, with the regions and outer names of the initial one. */
  public Assembler(Bigraph initial, int nodes) {
    this.initial = initial;
    identities = new LongArrayList(nodes);
    parents = new LongArrayList(nodes);
    controls = new ArrayList<>(nodes);
  }

  /** Begins with all of a state's nodes. */
  public Assembler(Bigraph initial, Collection<NodeImage> nodes) {
    this(initial, nodes.size());
    nodes.forEach(this::add);
  }

  /** Takes the next node, in any order. */
  public void add(NodeImage node) {
    identities.add(node.identity());
    parents.add(node.parent().identity());
    controls.add(distinct.computeIfAbsent(node.control(), control -> control));
    if (!node.links().isEmpty()) {
      firstPorts.size(controls.size() - 1);
      firstPorts.add(ports.size());
    }
    node.links().forEach(link -> ports.add(link.identity()));
  }

  /** Returns the state, in time n log n. */
  public Bigraph state() {
    return build((node, added) -> {});
  }

  /** Returns the state with its identities, given the first that is still free. */
  public Identified identified(long firstFree) {
    int[] sources = new int[controls.size()];
    Bigraph state = build((node, added) -> sources[node] = added);
    Identities original = Identities.of(initial);
    long[] ofLinks = new long[state.links()];
    initial
        .outerNames()
        .forEach(
            (name, link) ->
                ofLinks[state.outerNames().getOrDefault(name, NONE)] = original.ofLink(link));
    for (int node = 0; node < sources.length; node++) {
      for (int port = 0; port < state.control(node).family().arity(); port++) {
        ofLinks[state.link(node, port)] = ports.getLong(firstPorts.getInt(sources[node]) + port);
      }
    }
    long[] ofNodes = Arrays.stream(sources).mapToLong(identities::getLong).toArray();
    return new Identified(state, original.later(ofNodes, ofLinks, firstFree));
  }

  private Bigraph build(Progress progress) {
    Bigraph.Builder builder = Bigraph.builder(controls.size());
    Identities original = Identities.of(initial);
    Long2IntMap links = new Long2IntOpenHashMap();
    initial
        .outerNames()
        .forEach((name, link) -> links.put(original.ofLink(link), builder.addName(name)));
    int[] order = byParent();
    int built = 0;
    // Pairs of a position in that order, and the place that the siblings from there on go in.
    IntArrayList open = new IntArrayList();
    for (int region = 0; region < initial.regions(); region++) {
      push(open, firstChild(order, original.ofPlace(~region)), builder.addRegion());
      while (!open.isEmpty()) {
        int place = open.popInt();
        int at = open.popInt();
        int added = order[at];
        boolean last =
            at + 1 == order.length || parents.getLong(order[at + 1]) != parents.getLong(added);
        push(open, last ? NONE : at + 1, place);
        int[] own = new int[controls.get(added).family().arity()];
        for (int port = 0; port < own.length; port++) {
          long link = ports.getLong(firstPorts.getInt(added) + port);
          own[port] = links.computeIfAbsent(link, unused -> builder.addEdge());
        }
        int node = builder.addNode(controls.get(added), place, own);
        progress.built(node, added);
        built++;
        if (!controls.get(added).family().atomic()) {
          push(open, firstChild(order, identities.getLong(added)), node);
        }
      }
    }
    if (built != order.length) {
      throw new IllegalStateException((order.length - built) + " nodes are in no region");
    }
    return builder.build();
  }

  private int[] byParent() {
    int[] order = new int[controls.size()];
    Arrays.setAll(order, node -> node);
    IntArrays.quickSort(
        order,
        (one, other) -> {
          int byParent = Long.compare(parents.getLong(one), parents.getLong(other));
          return byParent != 0
              ? byParent
              : Long.compare(identities.getLong(one), identities.getLong(other));
        });
    return order;
  }

  private int firstChild(int[] order, long parent) {
    int low = 0;
    int high = order.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (parents.getLong(order[middle]) < parent) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < order.length && parents.getLong(order[low]) == parent ? low : NONE;
  }

  private static void push(IntArrayList open, int at, int place) {
    if (at != NONE) {
      open.add(at);
      open.add(place);
    }
  }
}
