package org.dbam.analysis.internal.state;

import static org.dbam.core.internal.store.Store.NONE;

import java.util.Arrays;
import java.util.List;
import org.dbam.core.Family;
import org.dbam.core.internal.store.Labels;

/**
 * One whole state, which is changed in constant time and copied by a few block moves. Unlike a
 * member's store it has no identities, owners or observers, since a state of a state space has no
 * past and lies on one thread.
 *
 * <p>The <em>places</em> are the regions and then the nodes. The <em>links</em> are the outer names
 * and then the closed edges. The ports of a node have consecutive numbers. All lists end with NONE.
 */
public final class Slate {
  /** A list for each place. */
  final Chains children = new Chains();

  /** A list of ports for each link. */
  final Chains ports = new Chains();

  /** A list of nodes for each family, and then one of its removed nodes, to be used again. */
  final Chains kin = new Chains();

  // These are indexed by place.
  int[] labels = {};
  int[] firstPorts = {};

  // These are indexed by family.
  final int[] arities;
  final boolean[] ordered;
  final boolean[] atomic;

  private final Labels numbering;
  private final int regions;
  private final int names;
  private int[] holders = {};
  private int nodes;

  Slate(Labels numbering, int regions, int names) {
    this.numbering = numbering;
    this.regions = regions;
    this.names = names;
    List<Family> signature = numbering.signature();
    arities = new int[signature.size()];
    ordered = new boolean[arities.length];
    atomic = new boolean[arities.length];
    for (int family = 0; family < arities.length; family++) {
      arities[family] = signature.get(family).arity();
      ordered[family] = signature.get(family).ordered();
      atomic[family] = signature.get(family).atomic();
    }
    clear();
  }

  /** Leaves only the regions and the outer names. */
  void clear() {
    nodes = 0;
    children.reset(0);
    ports.reset(names);
    kin.reset(2 * arities.length);
    for (int region = 0; region < regions; region++) {
      newPlace(NONE, NONE);
      labels[region] = NONE;
    }
  }

  /** Becomes a copy of a slate of the same thread and model, numbers and orders included. */
  public void copyFrom(Slate other) {
    nodes = other.nodes;
    children.copyFrom(other.children);
    ports.copyFrom(other.ports);
    kin.copyFrom(other.kin);
    reserve();
    System.arraycopy(other.labels, 0, labels, 0, places());
    System.arraycopy(other.firstPorts, 0, firstPorts, 0, places());
    System.arraycopy(other.holders, 0, holders, 0, ports.memberCount());
  }

  /** Returns what the labels stand for. */
  public Labels labels() {
    return numbering;
  }

  /** Returns the number of regions, which is also the first node. */
  public int regions() {
    return regions;
  }

  /** Returns a number above every place. */
  public int places() {
    return children.listCount();
  }

  /** Returns the number of nodes. */
  public int nodes() {
    return nodes;
  }

  /** Returns the label of a node, and NONE for a region. */
  public int label(int place) {
    return labels[place];
  }

  /** Returns the family of a node, and NONE for a region. */
  public int family(int place) {
    return kin.lists[place];
  }

  /** Returns the place of a node, and NONE for a region. */
  public int parent(int place) {
    return children.lists[place];
  }

  /** Returns the number of children of a place. */
  public int degree(int place) {
    return children.sizes[place];
  }

  /** Returns the child of a place that came last. */
  public int firstChild(int place) {
    return children.firsts[place];
  }

  /** Returns the sibling that came just before a node. */
  public int nextSibling(int node) {
    return children.nexts[node];
  }

  /** Returns the number of nodes of a family. */
  public int population(int family) {
    return kin.sizes[family];
  }

  /** Returns the first node of a family. */
  public int firstOf(int family) {
    return kin.firsts[family];
  }

  /** Returns the next node of the same family. */
  public int nextOfKin(int node) {
    return kin.nexts[node];
  }

  /** Returns the number of ports of a node. */
  public int arity(int node) {
    return arities[kin.lists[node]];
  }

  /** Returns the first of the ports of a node. */
  public int firstPort(int node) {
    return firstPorts[node];
  }

  /** Returns the node that has a port. */
  public int holder(int port) {
    return holders[port];
  }

  /** Returns the link on which a port lies. */
  public int link(int port) {
    return ports.lists[port];
  }

  /** Returns the first port that a node has on a link, or NONE. */
  public int portOn(int node, int link) {
    int end = firstPorts[node] + arity(node);
    for (int port = firstPorts[node]; port < end; port++) {
      if (ports.lists[port] == link) {
        return port;
      }
    }
    return NONE;
  }

  /** Says whether a link is a closed edge with just so many ports. */
  public boolean isEdgeOf(int link, int size) {
    return ports.sizes[link] == size && link >= names;
  }

  /** Returns the first port on a link. */
  public int firstOn(int link) {
    return ports.firsts[link];
  }

  /** Returns the next port on the same link. */
  public int nextOnLink(int port) {
    return ports.nexts[port];
  }

  /** Adds a closed edge, which is part of the state for as long as a port lies on it. */
  public int addEdge() {
    return ports.newList();
  }

  /** Adds a node without children, each of whose ports has yet to be {@linkplain #connect laid}. */
  public int add(int label, int parent) {
    int family = numbering.family(label);
    int node = kin.firsts[arities.length + family];
    if (node == NONE) {
      node = newPlace(family, parent);
    } else {
      kin.move(node, family);
      children.move(node, parent);
    }
    labels[node] = label;
    nodes++;
    return node;
  }

  /** Removes a node, whose children must be moved or removed before another node is added. */
  public void remove(int node) {
    for (int port = 0; port < arity(node); port++) {
      ports.move(firstPorts[node] + port, NONE);
    }
    children.move(node, NONE);
    kin.move(node, arities.length + family(node));
    nodes--;
  }

  /** Gives a node another label of its family. */
  public void relabel(int node, int label) {
    labels[node] = label;
  }

  /** Puts a node in a place, with all that it holds. */
  public void move(int node, int place) {
    children.move(node, place);
  }

  /** Lays a port on a link. */
  public void connect(int port, int link) {
    ports.move(port, link);
  }

  int names() {
    return names;
  }

  private int newPlace(int family, int parent) {
    int place = children.newList();
    children.newMember(parent);
    kin.newMember(family);
    int first = ports.memberCount();
    int arity = family == NONE ? 0 : arities[family];
    for (int port = 0; port < arity; port++) {
      ports.newMember(NONE);
    }
    reserve();
    firstPorts[place] = first;
    for (int port = first; port < first + arity; port++) {
      holders[port] = place;
    }
    return place;
  }

  private void reserve() {
    if (labels.length < children.lists.length) {
      labels = Arrays.copyOf(labels, children.lists.length);
      firstPorts = Arrays.copyOf(firstPorts, labels.length);
    }
    if (holders.length < ports.lists.length) {
      holders = Arrays.copyOf(holders, ports.lists.length);
    }
  }
}
