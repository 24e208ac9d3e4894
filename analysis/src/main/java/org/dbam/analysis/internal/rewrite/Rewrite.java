package org.dbam.analysis.internal.rewrite;

import static org.dbam.core.internal.store.Store.NONE;

import java.util.Arrays;
import org.dbam.analysis.internal.state.Slate;
import org.dbam.core.Bigraph;
import org.dbam.core.Rule;
import org.dbam.core.internal.store.Labels;
import org.jspecify.annotations.Nullable;

/**
 * What a rule does to a match on a slate. A node of the reactum takes over one of the same family
 * from the redex where it can, so that the parameter of a node that stays costs nothing. Which one
 * it takes changes no result, since the nodes of a slate have no identities.
 *
 * <p>Places are those of the reactum: a node, or a region written as {@code ~r}.
 */
final class Rewrite {
  /** A node of the redex at the top of each region. */
  private final int[] tops;

  /** The redex link that each link of the reactum is, or NONE for a new closed edge. */
  private final int[] linkOrigins;

  // These are indexed by the nodes of the reactum.
  private final int[] origins;
  private final int[] labels;
  private final int[] parents;
  private final int[][] ports;

  private final Parameter[] disturbed;
  private final int[] deleted;

  // These hold where the regions, the links and the nodes of the reactum are, while it fires.
  private final int[] landings;
  private final int[] linkImages;
  private final int[] nodeImages;

  /**
   * A parameter that is moved, copied or dropped.
   *
   * @param holder the redex node that has the site
   * @param places where it goes: the original to the first, and copies to the others
   */
  private record Parameter(int holder, int[] places) {}

  Rewrite(Rule rule, Labels numbering) {
    Bigraph redex = rule.redex();
    Bigraph reactum = rule.reactum();
    tops = new int[redex.regions()];
    for (int node = 0; node < redex.nodes(); node++) {
      if (redex.parent(node) < 0) {
        tops[~redex.parent(node)] = node;
      }
    }
    linkOrigins = new int[reactum.links()];
    for (int link = 0; link < linkOrigins.length; link++) {
      linkOrigins[link] = linkNamed(redex, reactum.outerName(link));
    }
    origins = new int[reactum.nodes()];
    labels = new int[origins.length];
    parents = new int[origins.length];
    ports = new int[origins.length][];
    for (int node = 0; node < origins.length; node++) {
      labels[node] = numbering.of(reactum.control(node));
      parents[node] = reactum.parent(node);
      ports[node] = new int[numbering.arity(labels[node])];
      for (int port = 0; port < ports[node].length; port++) {
        ports[node][port] = reactum.link(node, port);
      }
    }
    deleted = pair(redex, reactum);
    disturbed = disturbed(rule);
    landings = new int[tops.length];
    linkImages = new int[linkOrigins.length];
    nodeImages = new int[origins.length];
  }

  /** Rewrites a match, given the images of the nodes and the links of the redex. */
  void apply(Slate slate, int[] nodes, int[] links, Subtrees subtrees) {
    for (int region = 0; region < tops.length; region++) {
      landings[region] = slate.parent(nodes[tops[region]]);
    }
    for (int link = 0; link < linkOrigins.length; link++) {
      linkImages[link] = linkOrigins[link] == NONE ? slate.addEdge() : links[linkOrigins[link]];
    }
    subtrees.clear();
    for (Parameter parameter : disturbed) {
      subtrees.addChildren(slate, nodes[parameter.holder()], nodes);
    }
    for (int node = 0; node < origins.length; node++) {
      build(slate, node, origins[node] == NONE ? NONE : nodes[origins[node]]);
    }
    for (int index = 0; index < disturbed.length; index++) {
      int[] places = disturbed[index].places();
      if (places.length == 0) {
        subtrees.drop(slate, index);
      } else {
        subtrees.move(slate, index, image(places[0]));
      }
      for (int use = 1; use < places.length; use++) {
        subtrees.copy(slate, index, image(places[use]));
      }
    }
    for (int node : deleted) {
      slate.remove(nodes[node]);
    }
  }

  private void build(Slate slate, int node, int kept) {
    int image = kept;
    if (kept == NONE) {
      image = slate.add(labels[node], image(parents[node]));
    } else {
      slate.relabel(kept, labels[node]);
      slate.move(kept, image(parents[node]));
    }
    nodeImages[node] = image;
    for (int port = 0; port < ports[node].length; port++) {
      slate.connect(slate.firstPort(image) + port, linkImages[ports[node][port]]);
    }
  }

  private int image(int place) {
    return place < 0 ? landings[~place] : nodeImages[place];
  }

  /** Finds the origins, first among the nodes that need not move, and returns the rest of them. */
  private int[] pair(Bigraph redex, Bigraph reactum) {
    Arrays.fill(origins, NONE);
    int[] left = new int[redex.nodes()];
    for (int node = 0; node < left.length; node++) {
      left[node] = node;
    }
    int count = left.length;
    for (int pass = 0; pass < 2; pass++) {
      for (int node = 0; node < origins.length; node++) {
        for (int at = 0; origins[node] == NONE && at < count; at++) {
          if ((pass > 0 || becomes(redex.parent(left[at]), parents[node]))
              && redex.control(left[at]).family().equals(reactum.control(node).family())) {
            origins[node] = left[at];
            System.arraycopy(left, at + 1, left, at, --count - at);
          }
        }
      }
    }
    return Arrays.copyOf(left, count);
  }

  /** Says whether a place of the redex becomes a place of the reactum. */
  private boolean becomes(int before, int after) {
    return after < 0 ? before == after : before >= 0 && origins[after] == before;
  }

  private Parameter[] disturbed(Rule rule) {
    Parameter[] parameters = new Parameter[rule.redex().sites()];
    int count = 0;
    int[] places = new int[rule.reactum().sites()];
    for (int site = 0; site < parameters.length; site++) {
      int holder = rule.redex().siteParent(site);
      int uses = 0;
      for (int use = 0; use < places.length; use++) {
        if (rule.instantiation(use) == site) {
          places[uses++] = rule.reactum().siteParent(use);
        }
      }
      if (uses != 1 || !becomes(holder, places[0])) {
        parameters[count++] = new Parameter(holder, Arrays.copyOf(places, uses));
      }
    }
    return Arrays.copyOf(parameters, count);
  }

  private static int linkNamed(Bigraph redex, @Nullable String name) {
    for (int link = 0; name != null && link < redex.links(); link++) {
      if (name.equals(redex.outerName(link))) {
        return link;
      }
    }
    return NONE;
  }
}
