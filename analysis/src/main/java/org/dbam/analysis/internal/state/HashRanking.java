package org.dbam.analysis.internal.state;

import static org.dbam.core.internal.store.Store.NONE;

import java.util.Arrays;

/**
 * Ranks a state by colour refinement on hashes, in time linear in its size.
 *
 * <p>One pass up the forest hashes what each node holds, taking all closed edges as alike. Then
 * each round tells the edges where their ports are, by a pass down, and tells the nodes about their
 * edges, by a pass up. A round visits only the nodes with a closed edge at or below them. Rounds
 * end when all the edges differ, or when one tells no more of them apart. An edge with a single
 * port joins nothing, and need not differ from any.
 *
 * <p>Siblings or edges with one key are mostly interchangeable, but the caller has to check.
 */
final class HashRanking implements Ranking {
  /** More rounds than this cost more than a {@link GraphRanking} does. */
  private static final int MOST_ROUNDS = 16;

  /** The part of a key that rounds leave alone, so that most siblings keep their order. */
  private static final long SETTLED = -1L << 36;

  private static final long GOLDEN = 0x9e3779b97f4a7c15L;

  private final Slate slate;
  private final Palette palette;

  /** The places, breadth first. */
  private int[] places = {};

  /** The nodes with a closed edge at or below them, children before parents. */
  private int[] wired = {};

  private int wiredCount;

  // These are indexed by place.
  private long[] keys = {};
  private long[] contexts = {};
  private long[] news = {};
  private boolean[] isWired = {};

  // These list the ports on closed edges. A role tells an ordered port from its node's others.
  private int[] portNodes = {};
  private int[] portEdges = {};
  private long[] portRoles = {};
  private int portCount;

  private long[] linkKeys = {};
  private long[] seen = {};

  HashRanking(Slate slate, Palette palette) {
    this.slate = slate;
    this.palette = palette;
  }

  @Override
  public long[] nodeKeys() {
    return keys;
  }

  @Override
  public long[] linkKeys() {
    return linkKeys;
  }

  /** Returns a hash of the state that was last ranked, which is good if its edges all differ. */
  long hash() {
    long hash = 0;
    for (int region = 0; region < slate.regions(); region++) {
      hash = mix(hash + keys[region] + news[region]);
    }
    return hash;
  }

  /** Ranks the state, and says whether that has told all its closed edges apart. */
  boolean rank() {
    reserve();
    hashContents(listPlaces());
    int edges = resetLinks();
    int distinct = 0;
    for (int round = 0; distinct < edges; round++) {
      tellEdges();
      int before = distinct;
      distinct = distinctEdges(edges);
      if (distinct <= before || round == MOST_ROUNDS) {
        return false;
      }
      tellNodes();
    }
    return true;
  }

  private int listPlaces() {
    int[] firsts = slate.children.firsts;
    int[] nexts = slate.children.nexts;
    int count = slate.regions();
    for (int region = 0; region < count; region++) {
      places[region] = region;
      contexts[region] = mix(region + 1);
    }
    for (int at = 0; at < count; at++) {
      for (int child = firsts[places[at]]; child != NONE; child = nexts[child]) {
        places[count++] = child;
      }
    }
    return count;
  }

  private void hashContents(int count) {
    Arrays.fill(keys, 0, slate.places(), 0);
    Arrays.fill(news, 0, slate.places(), 0);
    Arrays.fill(isWired, 0, slate.places(), false);
    long[] labelHashes = palette.hashes();
    int[] parents = slate.children.lists;
    int[] families = slate.kin.lists;
    wiredCount = 0;
    portCount = 0;
    for (int at = count - 1; at >= slate.regions(); at--) {
      int node = places[at];
      long key = keys[node] + labelHashes[slate.labels[node]];
      if (slate.arities[families[node]] > 0) {
        key += listPorts(node, families[node]);
      }
      key = mix(key);
      keys[node] = key;
      keys[parents[node]] += key;
      if (isWired[node]) {
        isWired[parents[node]] = true;
        wired[wiredCount++] = node;
      }
    }
  }

  /** Lists a node's ports on edges that join something, and returns a hash of the rest. */
  private long listPorts(int node, int family) {
    long hash = 0;
    for (int port = 0; port < slate.arities[family]; port++) {
      int link = slate.link(slate.firstPorts[node] + port);
      long role = slate.ordered[family] ? mix(port + 1) : 0;
      if (link < slate.names()) {
        hash += mix(mix(link + 1) + role);
      } else if (slate.ports.sizes[link] == 1) {
        hash += mix(role - 1);
      } else {
        isWired[node] = true;
        portNodes[portCount] = node;
        portEdges[portCount] = link;
        portRoles[portCount++] = role;
      }
    }
    return hash;
  }

  /** Returns the number of closed edges that join something. */
  private int resetLinks() {
    int edges = 0;
    for (int link = slate.names(); link < slate.ports.listCount(); link++) {
      linkKeys[link] = 0;
      edges += slate.ports.sizes[link] > 1 ? 1 : 0;
    }
    return edges;
  }

  private void tellEdges() {
    int[] parents = slate.children.lists;
    for (int at = wiredCount - 1; at >= 0; at--) {
      int node = wired[at];
      contexts[node] = mix(contexts[parents[node]] + keys[node]);
    }
    for (int port = 0; port < portCount; port++) {
      linkKeys[portEdges[port]] += mix(contexts[portNodes[port]] + portRoles[port]);
    }
  }

  private void tellNodes() {
    int[] parents = slate.children.lists;
    for (int port = 0; port < portCount; port++) {
      news[portNodes[port]] += mix(linkKeys[portEdges[port]] + portRoles[port]);
    }
    for (int at = 0; at < wiredCount; at++) {
      int node = wired[at];
      long hash = mix(keys[node] + news[node]);
      keys[node] = (keys[node] & SETTLED) | (hash & ~SETTLED);
      news[parents[node]] += hash;
    }
  }

  /** Counts the keys of the closed edges, in a table where 0 is free and so is no key. */
  private int distinctEdges(int edges) {
    int size = 8 * Integer.highestOneBit(edges);
    if (seen.length < size) {
      seen = new long[size];
    }
    Arrays.fill(seen, 0, size, 0);
    int distinct = 0;
    for (int link = slate.names(); link < slate.ports.listCount(); link++) {
      long key = linkKeys[link];
      if (key != 0) {
        int slot = (int) key & (size - 1);
        while (seen[slot] != key && seen[slot] != 0) {
          slot = (slot + 1) & (size - 1);
        }
        distinct += seen[slot] == 0 ? 1 : 0;
        seen[slot] = key;
      }
    }
    return distinct;
  }

  private void reserve() {
    if (places.length < slate.places()) {
      places = new int[2 * slate.places()];
      wired = new int[places.length];
      keys = new long[places.length];
      contexts = new long[places.length];
      news = new long[places.length];
      isWired = new boolean[places.length];
    }
    if (portNodes.length < slate.ports.memberCount()) {
      portNodes = new int[2 * slate.ports.memberCount()];
      portEdges = new int[portNodes.length];
      portRoles = new long[portNodes.length];
    }
    if (linkKeys.length < slate.ports.listCount()) {
      linkKeys = new long[2 * slate.ports.listCount()];
    }
  }

  private static long mix(long number) {
    long product = (number ^ (number >>> 29)) * GOLDEN;
    return product ^ (product >>> 32);
  }
}
