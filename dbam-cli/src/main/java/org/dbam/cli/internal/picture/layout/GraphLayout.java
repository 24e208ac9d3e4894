package org.dbam.cli.internal.picture.layout;

import java.util.ArrayList;
import java.util.List;
import org.dbam.cli.internal.picture.svg.Curve;
import org.dbam.cli.internal.picture.svg.Figure;
import org.dbam.cli.internal.picture.svg.Ink;
import org.dbam.cli.internal.picture.svg.Svg;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Lays out a directed graph so that an arrow to a later vertex points down. */
public final class GraphLayout {
  private static final Curve CURVE = new Curve(14, 14);

  /**
   * Straight arrows are easier to follow, but many of them spread a graph too thinly to be read.
   */
  private static final int MOST_STRAIGHTENED = 120;

  /** An arrow between vertices, by their places in a list. Its label may be empty. */
  public record Arrow(int source, int target, Figure label) {}

  private GraphLayout() {}

  /** Returns the figure of a graph. */
  public static Figure of(List<Figure> vertices, List<Arrow> arrows) {
    ElkNode graph = Elk.graph(EdgeRouting.POLYLINE);
    graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.MODEL_ORDER);
    graph.setProperty(LayeredOptions.THOROUGHNESS, 3);
    graph.setProperty(
        LayeredOptions.NODE_PLACEMENT_STRATEGY,
        arrows.size() <= MOST_STRAIGHTENED
            ? NodePlacementStrategy.NETWORK_SIMPLEX
            : NodePlacementStrategy.SIMPLE);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 7.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 26.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 16.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_LABEL, 4.0);
    List<ElkNode> nodes = vertices.stream().map(vertex -> Elk.node(graph, vertex)).toList();
    List<ElkEdge> edges = new ArrayList<>();
    for (Arrow arrow : arrows) {
      ElkEdge edge =
          ElkGraphUtil.createSimpleEdge(nodes.get(arrow.source()), nodes.get(arrow.target()));
      if (arrow.label().width() > 0) {
        // ELK passes over a label without text, and reads only the size of one with it.
        ElkLabel label = ElkGraphUtil.createLabel("label", edge);
        label.setDimensions(arrow.label().width(), arrow.label().height());
        // Between two arrows, a label could be of either. A loop has its own beside it.
        label.setProperty(LayeredOptions.EDGE_LABELS_INLINE, arrow.source() != arrow.target());
      }
      edges.add(edge);
    }
    Elk.layOut(graph);
    StringBuilder markup = new StringBuilder();
    edges.forEach(edge -> markup.append(CURVE.arrow(Elk.route(edge))));
    for (int index = 0; index < edges.size(); index++) {
      for (ElkLabel label : edges.get(index).getLabels()) {
        Figure paper = Svg.rectangle(label.getWidth(), label.getHeight(), 0, Ink.PAPER);
        markup.append(paper.at(label.getX(), label.getY()));
        markup.append(arrows.get(index).label().at(label.getX(), label.getY()));
      }
    }
    for (int index = 0; index < nodes.size(); index++) {
      markup.append(vertices.get(index).at(nodes.get(index).getX(), nodes.get(index).getY()));
    }
    return new Figure(graph.getWidth(), graph.getHeight(), markup.toString());
  }
}
