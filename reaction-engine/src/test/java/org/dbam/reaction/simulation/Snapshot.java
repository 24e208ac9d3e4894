package org.dbam.reaction.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.dbam.core.Bigraph;
import org.dbam.oracle.BruteForce.Match;
import org.dbam.partitioning.internal.Assembler;
import org.dbam.partitioning.internal.NodeImage;
import org.dbam.partitioning.internal.Ref;

/** A whole state as the oracle reads it, with the identity of each of its nodes and links. */
final class Snapshot {
  private final Bigraph state;
  private final List<NodeImage> nodes = new ArrayList<>();
  private final Map<Long, Integer> indices = new HashMap<>();

  Snapshot(Bigraph initial, List<NodeImage> images) {
    state = new Assembler(initial, images).state();
    Map<Long, List<NodeImage>> children =
        images.stream().collect(Collectors.groupingBy(image -> image.parent().identity()));
    for (int region = 0; region < initial.regions(); region++) {
      list((long) initial.nodes() + initial.links() + region, children);
    }
    for (int node = 0; node < nodes.size(); node++) {
      indices.put(nodes.get(node).identity(), node);
      List<Ref> links = nodes.get(node).links();
      for (int port = 0; port < links.size(); port++) {
        indices.put(links.get(port).identity(), state.link(node, port));
      }
    }
  }

  Bigraph state() {
    return state;
  }

  /** Returns the nodes, each after its parent. */
  List<NodeImage> nodes() {
    return nodes;
  }

  Match match(List<Long> nodes, List<Long> links) {
    return new Match(
        nodes.stream().map(indices::get).toList(), links.stream().map(indices::get).toList());
  }

  /** Describes every node by identities alone, whoever owns it and in whatever order its ports. */
  Map<Long, String> description() {
    Map<Long, String> lines = new TreeMap<>();
    for (NodeImage node : nodes) {
      List<Long> links = node.links().stream().map(Ref::identity).sorted().toList();
      lines.put(
          node.identity(), node.control() + " in " + node.parent().identity() + " on " + links);
    }
    return lines;
  }

  private void list(long place, Map<Long, List<NodeImage>> children) {
    children.getOrDefault(place, List.of()).stream()
        .sorted(Comparator.comparingLong(NodeImage::identity))
        .forEachOrdered(
            image -> {
              nodes.add(image);
              list(image.identity(), children);
            });
  }
}
