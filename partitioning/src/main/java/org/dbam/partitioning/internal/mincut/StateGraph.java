package org.dbam.partitioning.internal.mincut;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import org.dbam.core.Bigraph;
import org.dbam.core.Family;

/**
 * A state as a graph to be cut. A vertex is a group of nodes that stay together, and weighs their
 * number: a small subtree, a subject with its objects, or else a single node. Edges run from nodes
 * to their parents and along links. Regions join nothing, since all members share them freely.
 */
final class StateGraph {
  /** Subtrees up to this size stay whole, unless they are over half of a member's share. */
  private static final int TINY = 8;

  /** Subtrees up to this size stay whole, if they are too light to upset the balance. */
  private static final int SMALL = 64;

  private static final int LIGHT_SUBTREES_IN_A_SHARE = 32;

  /** A vertex with no more neighbours than this is not a crowded hub, whatever they weigh. */
  private static final int FEW = 16;

  /** How many times an ordinary adjacency is stronger than one with a crowded hub. */
  private static final int ORDINARY = 32;

  private static final int NONE = -1;

  private final Bigraph state;
  private final int share;
  private final int[] vertices;
  private final IntArrayList weights = new IntArrayList();
  private final Graph graph;

  StateGraph(Bigraph state, Set<Family> subjects, int members) {
    this.state = state;
    share = state.nodes() / members;
    vertices = new int[state.nodes()];
    IntList pairs = new IntArrayList();
    addPlaces(subjects, pairs);
    addLinks(pairs);
    graph = discountCrowds(Graph.of(weights.toIntArray(), pairs));
  }

  Graph graph() {
    return graph;
  }

  int vertex(int node) {
    return vertices[node];
  }

  private void addPlaces(Set<Family> subjects, IntList pairs) {
    int[] sizes = subtreeSizes();
    int whole =
        Math.max(Math.min(TINY, share / 2), Math.min(SMALL, share / LIGHT_SUBTREES_IN_A_SHARE));
    BitSet owned = new BitSet();
    for (int node = 0; node < vertices.length; node++) {
      int parent = state.parent(node);
      boolean subject = subjects.contains(state.control(node).family());
      boolean object = !subject && parent >= 0 && owned.get(parent);
      if (subject || object) {
        owned.set(node);
      }
      boolean bound = object || (parent >= 0 && sizes[parent] <= whole);
      vertices[node] = bound ? vertices[parent] : addVertex();
      weights.elements()[vertices[node]]++;
      if (parent >= 0) {
        join(vertices[node], vertices[parent], pairs);
      }
    }
  }

  private int[] subtreeSizes() {
    int[] sizes = new int[state.nodes()];
    for (int node = sizes.length - 1; node >= 0; node--) {
      sizes[node]++;
      if (state.parent(node) >= 0) {
        sizes[state.parent(node)] += sizes[node];
      }
    }
    return sizes;
  }

  /**
   * A link with two ports is an edge. A larger one is a weightless vertex with an edge to each
   * port, where a clique would take the square of their number.
   */
  private void addLinks(IntList pairs) {
    int[] ports = new int[state.links()];
    for (int node = 0; node < vertices.length; node++) {
      for (int port = 0; port < arity(node); port++) {
        ports[state.link(node, port)]++;
      }
    }
    int[] centres = new int[state.links()];
    Arrays.fill(centres, NONE);
    for (int node = 0; node < vertices.length; node++) {
      for (int port = 0; port < arity(node); port++) {
        int link = state.link(node, port);
        if (centres[link] == NONE) {
          centres[link] = ports[link] > 2 ? addVertex() : vertices[node];
        }
        join(vertices[node], centres[link], pairs);
      }
    }
  }

  /**
   * Weakens the edges of hubs that have more attached than one member can hold. Such a hub is
   * shared whatever is done, and at full strength it would pull its neighbours away from theirs.
   */
  private Graph discountCrowds(Graph plain) {
    BitSet crowded = new BitSet();
    for (int vertex = 0; vertex < plain.size(); vertex++) {
      int attached = 0;
      for (int arc = plain.firstArc(vertex); arc < plain.endArc(vertex); arc++) {
        attached += plain.weight(plain.target(arc));
      }
      if (attached > share && plain.endArc(vertex) - plain.firstArc(vertex) > FEW) {
        crowded.set(vertex);
      }
    }
    return plain.with(
        (one, other, count) -> crowded.get(one) || crowded.get(other) ? count : count * ORDINARY);
  }

  private int addVertex() {
    weights.add(0);
    return weights.size() - 1;
  }

  private int arity(int node) {
    return state.control(node).family().arity();
  }

  private static void join(int one, int other, IntList pairs) {
    if (one != other) {
      pairs.add(one);
      pairs.add(other);
    }
  }
}
