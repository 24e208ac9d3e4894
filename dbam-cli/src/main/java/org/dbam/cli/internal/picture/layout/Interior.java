package org.dbam.cli.internal.picture.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dbam.cli.internal.picture.layout.Box.Anchor;
import org.dbam.cli.internal.picture.sketch.Strand;
import org.dbam.cli.internal.picture.svg.Figure;
import org.dbam.cli.internal.picture.svg.Point;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.Alignment;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * Lays out the inside of one place. Each row of boxes is a layer for ELK, and each strand comes
 * down to its anchors from one source: its name, a point of the boundary if it leaves the place, or
 * else a point above the first row that it touches.
 */
final class Interior {
  /** ELK is told the layers as positions, which must be further apart than any box is tall. */
  private static final double LAYER = 1e7;

  private static final Figure POINT = new Figure(0, 0, "");

  /** The anchors of one strand. */
  private static final class Bundle {
    private final List<ElkPort> ports = new ArrayList<>();
    private final int firstRow;
    private int points;

    Bundle(int firstRow) {
      this.firstRow = firstRow;
    }
  }

  private final List<Strand> strands;
  private final Set<Integer> held;
  private final Map<Integer, Figure> names;
  private final ElkNode graph = Elk.graph(EdgeRouting.ORTHOGONAL);
  private final Map<ElkNode, Figure> figures = new LinkedHashMap<>();
  private final Map<Integer, Bundle> bundles = new LinkedHashMap<>();
  private final Map<Integer, ElkPort> sources = new LinkedHashMap<>();

  /**
   * Begins a place.
   *
   * @param held the strands that must leave it, even if all their points are within
   * @param names those that are written here, by their strands
   */
  Interior(List<Strand> strands, Set<Integer> held, Map<Integer, Figure> names) {
    this.strands = strands;
    this.held = held;
    this.names = names;
    graph.setProperty(LayeredOptions.LAYERING_STRATEGY, LayeringStrategy.INTERACTIVE);
    graph.setProperty(LayeredOptions.CROSSING_MINIMIZATION_SEMI_INTERACTIVE, true);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 9.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 8.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 7.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 14.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 15.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 8.0);
  }

  /** Returns the rows with their strands, as a box that has no outline. */
  Box layOut(List<List<Box>> rows) {
    for (int row = 0; row < rows.size(); row++) {
      for (Box box : rows.get(row)) {
        add(box, row);
      }
    }
    names.keySet().forEach(strand -> bundles.putIfAbsent(strand, new Bundle(0)));
    bundles.forEach(this::connect);
    // Making strands straight would pull several rows apart.
    graph.setProperty(
        LayeredOptions.NODE_PLACEMENT_STRATEGY,
        rows.size() > 1 ? NodePlacementStrategy.SIMPLE : NodePlacementStrategy.NETWORK_SIMPLEX);
    Elk.layOut(graph);
    return draw();
  }

  private void add(Box box, int row) {
    ElkNode node = node(box.figure(), row + 1);
    node.setProperty(LayeredOptions.POSITION, new KVector(figures.size(), 0));
    for (Anchor anchor : box.anchors()) {
      Bundle bundle = bundles.computeIfAbsent(anchor.strand(), strand -> new Bundle(row));
      bundle.ports.add(port(node, PortSide.NORTH, anchor.x(), 0));
      bundle.points += anchor.points();
    }
  }

  private void connect(int strand, Bundle bundle) {
    boolean fromTop = names.containsKey(strand) || leaves(strand, bundle);
    if (fromTop || bundle.ports.size() > 1) {
      Figure figure = names.getOrDefault(strand, POINT);
      ElkNode node = node(figure, fromTop ? 0 : bundle.firstRow);
      ElkPort source = port(node, PortSide.SOUTH, figure.width() / 2, figure.height());
      bundle.ports.forEach(port -> ElkGraphUtil.createSimpleEdge(source, port));
      sources.put(strand, source);
    }
  }

  private boolean leaves(int strand, Bundle bundle) {
    Strand whole = strands.get(strand);
    return !names.containsKey(strand)
        && (whole.name() != null || held.contains(strand) || bundle.points < whole.points());
  }

  private ElkNode node(Figure figure, int layer) {
    ElkNode node = Elk.node(graph, figure);
    node.setY(layer * LAYER);
    node.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
    node.setProperty(LayeredOptions.ALIGNMENT, Alignment.TOP);
    figures.put(node, figure);
    return node;
  }

  private static ElkPort port(ElkNode node, PortSide side, double x, double y) {
    ElkPort port = ElkGraphUtil.createPort(node);
    port.setProperty(LayeredOptions.PORT_SIDE, side);
    port.setLocation(x, y);
    return port;
  }

  private Box draw() {
    Sheet sheet = new Sheet(graph.getWidth(), graph.getHeight());
    figures.forEach((node, figure) -> sheet.place(figure, new Point(node.getX(), node.getY())));
    List<Anchor> anchors = new ArrayList<>();
    bundles.forEach(
        (strand, bundle) -> {
          Strand.Reach reach = strands.get(strand).reach();
          ElkPort source = sources.get(strand);
          if (source == null) {
            sheet.end(position(bundle.ports.get(0)), reach);
          } else if (leaves(strand, bundle)) {
            anchors.add(new Anchor(strand, sheet.exit(routes(source)), bundle.points));
          } else if (names.containsKey(strand)) {
            sheet.fan(routes(source));
          } else {
            sheet.arch(routes(source), reach);
          }
        });
    return new Box(sheet.finish(), anchors);
  }

  private static List<List<Point>> routes(ElkPort source) {
    return source.getOutgoingEdges().stream().map(Elk::route).toList();
  }

  private static Point position(ElkPort port) {
    return new Point(port.getParent().getX() + port.getX(), port.getParent().getY() + port.getY());
  }
}
