package org.dbam.cli.internal.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import org.dbam.cli.internal.picture.layout.Seating;
import org.dbam.cli.internal.picture.layout.SketchLayout;
import org.dbam.cli.internal.picture.sketch.Shape;
import org.dbam.cli.internal.picture.sketch.Sketch;
import org.dbam.cli.internal.picture.sketch.Sketcher;
import org.dbam.cli.internal.picture.svg.Figure;
import org.dbam.cli.internal.picture.svg.Ink;
import org.dbam.cli.internal.picture.svg.Svg;
import org.dbam.cli.internal.picture.svg.Text;
import org.dbam.core.Bigraph;

/** A bigraph, with a key to its colours and a note on whatever the picture does not tell. */
record BigraphFigure(Figure figure, boolean exact) {
  private static final double SWATCH = 12;
  private static final double KEY_ENTRY = 92;

  static BigraphFigure ofState(Bigraph state, Marks marks, Seating seating, int shapes) {
    return of(Sketcher.sketch(state, marks, IntUnaryOperator.identity(), shapes), seating);
  }

  static BigraphFigure ofPattern(Bigraph pattern, int shapes) {
    return ofPattern(pattern, IntUnaryOperator.identity(), shapes);
  }

  static BigraphFigure ofPattern(Bigraph pattern, IntUnaryOperator siteNumbers, int shapes) {
    return of(Sketcher.sketch(pattern, Marks.NONE, siteNumbers, shapes), Seating.AS_WRITTEN);
  }

  private static BigraphFigure of(Sketch sketch, Seating seating) {
    Figure drawing = SketchLayout.of(sketch, seating);
    List<Figure> parts = new ArrayList<>(List.of(drawing));
    parts.addAll(key(sketch, drawing.width()));
    List<String> notes = notes(sketch);
    notes.forEach(note -> parts.add(Text.note(note, drawing.width())));
    return new BigraphFigure(Figure.column(6, parts), notes.isEmpty());
  }

  private static List<Figure> key(Sketch sketch, double width) {
    SortedSet<Integer> owners = new TreeSet<>();
    sketch.regions().forEach(region -> collectOwners(region, owners));
    owners.remove(Marks.NO_OWNER);
    List<Figure> entries = owners.stream().map(BigraphFigure::keyEntry).toList();
    int perRow = Math.max(3, (int) (width / KEY_ENTRY));
    List<Figure> rows = new ArrayList<>();
    for (int from = 0; from < entries.size(); from += perRow) {
      rows.add(Figure.row(0, entries.subList(from, Math.min(entries.size(), from + perRow))));
    }
    return rows;
  }

  private static void collectOwners(Shape shape, SortedSet<Integer> owners) {
    owners.add(shape.owner());
    shape.contents().forEach(inner -> collectOwners(inner, owners));
  }

  private static Figure keyEntry(int member) {
    Figure swatch = Svg.rectangle(SWATCH, SWATCH, 3, Ink.NODE, member);
    Figure entry = Figure.row(5, List.of(swatch, Text.label("member " + member, Ink.NOTE)));
    return new Figure(KEY_ENTRY, entry.height(), entry.markup());
  }

  private static List<String> notes(Sketch sketch) {
    List<String> notes = new ArrayList<>();
    for (Sketch.Liberty liberty : sketch.liberties()) {
      notes.add(
          switch (liberty) {
            case LINKS -> "A link with dots goes on to ports that are not shown.";
            case ARGUMENTS -> "(…) stands for arguments that differ among copies.";
            case OMISSIONS -> "What has no room is only counted.";
          });
    }
    if (sketch.unnamed() > 0) {
      notes.add(String.format(Locale.ROOT, "Names not shown: %,d.", sketch.unnamed()));
    }
    return notes;
  }
}
