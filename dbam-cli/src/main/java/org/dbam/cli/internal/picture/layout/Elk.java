package org.dbam.cli.internal.picture.layout;

import java.util.ArrayList;
import java.util.List;
import org.dbam.cli.internal.picture.svg.Figure;
import org.dbam.cli.internal.picture.svg.Point;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** ELK's layered algorithm, from the top down. It is seeded, so a graph has one layout. */
final class Elk {
  static {
    // Until its options are registered, ELK cannot copy their default values.
    LayoutMetaDataService.getInstance();
  }

  private Elk() {}

  static ElkNode graph(EdgeRouting routing) {
    ElkNode graph = ElkGraphUtil.createGraph();
    graph.setProperty(LayeredOptions.DIRECTION, Direction.DOWN);
    graph.setProperty(LayeredOptions.EDGE_ROUTING, routing);
    graph.setProperty(LayeredOptions.PADDING, new ElkPadding(0));
    graph.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
    return graph;
  }

  static ElkNode node(ElkNode graph, Figure figure) {
    ElkNode node = ElkGraphUtil.createNode(graph);
    node.setDimensions(figure.width(), figure.height());
    return node;
  }

  static void layOut(ElkNode graph) {
    new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
  }

  static List<Point> route(ElkEdge edge) {
    ElkEdgeSection section = edge.getSections().get(0);
    List<Point> route = new ArrayList<>();
    route.add(new Point(section.getStartX(), section.getStartY()));
    section.getBendPoints().forEach(bend -> route.add(new Point(bend.getX(), bend.getY())));
    route.add(new Point(section.getEndX(), section.getEndY()));
    return route;
  }
}
