package org.dbam.cli.internal.picture.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dbam.cli.internal.picture.sketch.Shape;
import org.dbam.cli.internal.picture.sketch.Sketch;
import org.dbam.cli.internal.picture.sketch.Strand;
import org.dbam.cli.internal.picture.svg.Figure;
import org.dbam.cli.internal.picture.svg.Ink;
import org.dbam.cli.internal.picture.svg.Text;

/** Lays out a whole sketch: outer names on top, then the regions, and inner names below them. */
public final class SketchLayout {
  /** Regions are read from left to right, so they stay in one row for longer than nodes do. */
  private static final double WIDEST_UNBROKEN_REGIONS = 1000;

  private final List<Strand> strands;
  private final Seating seating;

  private SketchLayout(List<Strand> strands, Seating seating) {
    this.strands = strands;
    this.seating = seating;
  }

  /** Returns the figure of a sketch. */
  public static Figure of(Sketch sketch, Seating seating) {
    SketchLayout layout = new SketchLayout(sketch.strands(), seating);
    List<List<Box>> rows = new ArrayList<>();
    for (List<Shape> shapes : List.of(sketch.regions(), sketch.innerNames())) {
      rows.addAll(Rows.inOrder(layout.boxes(shapes, Set.of()), WIDEST_UNBROKEN_REGIONS));
    }
    return new Interior(sketch.strands(), Set.of(), layout.names()).layOut(rows).figure();
  }

  private Map<Integer, Figure> names() {
    Map<Integer, Figure> names = new LinkedHashMap<>();
    for (int index = 0; index < strands.size(); index++) {
      Strand strand = strands.get(index);
      if (strand.name() != null) {
        String more = strand.reach() == Strand.Reach.PARTIAL ? " …" : "";
        names.put(index, Text.label(strand.name() + more, Ink.NAME));
      }
    }
    return names;
  }

  private List<Box> boxes(List<Shape> shapes, Set<Integer> held) {
    return shapes.stream().map(shape -> box(shape, held)).toList();
  }

  private Box box(Shape shape, Set<Integer> heldAbove) {
    Frame frame = new Frame(shape);
    if (shape.contents().isEmpty()) {
      return frame.empty();
    }
    Set<Integer> held = new HashSet<>(heldAbove);
    held.addAll(shape.shared());
    List<List<Box>> rows = seating.rows(shape.contents(), boxes(shape.contents(), held));
    return frame.around(new Interior(strands, held, Map.of()).layOut(rows));
  }
}
