package org.dbam.analysis.internal.rewrite;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.dbam.analysis.internal.labelling.Graph;
import org.dbam.analysis.internal.labelling.Labeller;
import org.dbam.core.Bigraph;
import org.dbam.core.Family;
import org.dbam.core.Rule;
import org.dbam.core.internal.store.Labels;

/**
 * Both sides of a rule as one graph, in which they share their regions, parameters and outer names.
 * Its automorphisms are the symmetries of the whole rule. With each node of the redex coloured by
 * where it is sent, two matches that give isomorphic graphs have the same result in every state.
 */
final class RuleGraph {
  // The colours that are not labels.
  private static final int REGION = -1;
  private static final int NAME = -2;
  private static final int EDGE = -3;
  private static final int PARAMETER = -4;
  private static final int SITE = -5;
  private static final int NUMBERED = -6;

  /** What a colour from {@link #NUMBERED} downwards numbers. */
  private enum Series {
    PORT,
    NODE_IMAGE,
    LINK_IMAGE;

    int colour(int number) {
      return NUMBERED - ordinal() - number * values().length;
    }
  }

  private final Labels labels;
  private final Graph.Builder graph = new Graph.Builder();
  private final Labeller labeller = new Labeller();
  private final int[] regions;
  private final int[] redexLinks;
  private final int[] redexNodes;

  RuleGraph(Rule rule, Labels labels) {
    this.labels = labels;
    Bigraph redex = rule.redex();
    Bigraph reactum = rule.reactum();
    regions = new int[redex.regions()];
    Arrays.setAll(regions, region -> graph.add(REGION));
    redexLinks = new int[redex.links()];
    Arrays.setAll(redexLinks, link -> graph.add(redex.outerName(link) == null ? EDGE : NAME));
    redexNodes = addNodes(redex, redexLinks);

    int[] reactumLinks = new int[reactum.links()];
    for (int link = 0; link < reactumLinks.length; link++) {
      String name = reactum.outerName(link);
      Integer shared = name == null ? null : redex.outerNames().get(name);
      reactumLinks[link] = shared == null ? graph.add(EDGE) : redexLinks[shared];
    }
    int[] reactumNodes = addNodes(reactum, reactumLinks);

    int[] parameters = new int[redex.sites()];
    for (int site = 0; site < parameters.length; site++) {
      parameters[site] = graph.add(PARAMETER);
      graph.join(parameters[site], redexNodes[redex.siteParent(site)]);
    }
    for (int site = 0; site < reactum.sites(); site++) {
      int place = place(reactum.siteParent(site), reactumNodes);
      graph.joinThrough(parameters[rule.instantiation(site)], SITE, place);
    }
  }

  /** Sends each node of the redex to a given number, from now on. */
  RuleGraph sendNodes(int[] images) {
    for (int node = 0; node < images.length; node++) {
      graph.recolour(redexNodes[node], Series.NODE_IMAGE.colour(images[node]));
    }
    return this;
  }

  /** Sends each link of the redex to a given number, from now on. */
  RuleGraph sendLinks(int[] images) {
    for (int link = 0; link < images.length; link++) {
      graph.recolour(redexLinks[link], Series.LINK_IMAGE.colour(images[link]));
    }
    return this;
  }

  IntList certificate() {
    return labeller.certificate(graph.build());
  }

  private int[] addNodes(Bigraph side, int[] links) {
    int[] nodes = new int[side.nodes()];
    for (int node = 0; node < nodes.length; node++) {
      nodes[node] = graph.add(labels.of(side.control(node)));
      graph.join(nodes[node], place(side.parent(node), nodes));
      Family family = side.control(node).family();
      for (int port = 0; port < family.arity(); port++) {
        int colour = Series.PORT.colour(family.ordered() ? port : 0);
        graph.joinThrough(nodes[node], colour, links[side.link(node, port)]);
      }
    }
    return nodes;
  }

  private int place(int place, int[] nodes) {
    return place < 0 ? regions[~place] : nodes[place];
  }
}
