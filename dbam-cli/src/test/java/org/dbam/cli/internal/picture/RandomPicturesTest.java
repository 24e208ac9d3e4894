package org.dbam.cli.internal.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.cli.internal.picture.layout.Seating.AS_WRITTEN;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.dbam.cli.internal.picture.sketch.Shape;
import org.dbam.cli.internal.picture.sketch.Sketch;
import org.dbam.cli.internal.picture.sketch.Sketcher;
import org.dbam.cli.internal.picture.sketch.Strand;
import org.dbam.core.Bigraph;
import org.dbam.core.Family;
import org.dbam.oracle.Isomorphism;
import org.junit.jupiter.api.Test;

/** A picture tells the truth: read by the notation, it gives back the bigraph. */
class RandomPicturesTest {
  @Test
  void anExactSketchUnfoldsToItsBigraph() {
    int folded = 0;
    int grouped = 0;
    for (long seed = 0; seed < 600; seed++) {
      Bigraph bigraph = RandomBigraphs.of(seed);
      Sketch sketch = sketch(bigraph, 1000);

      assertThat(sketch.liberties()).isEmpty();
      assertThat(Isomorphism.equal(unfold(sketch), bigraph)).as("seed %d", seed).isTrue();
      folded += shapes(sketch.regions()).anyMatch(shape -> shape.copies() > 1) ? 1 : 0;
      grouped += shapes(sketch.regions()).anyMatch(it -> it.kind() == Shape.Kind.GROUP) ? 1 : 0;
    }
    assertThat(folded).isGreaterThan(300);
    assertThat(grouped).isGreaterThan(10);
  }

  @Test
  void aSketchKeepsWithinItsShapesAndAdmitsWhatItDoesNotTell() {
    int inexact = 0;
    for (long seed = 0; seed < 600; seed++) {
      Bigraph bigraph = RandomBigraphs.of(seed);
      Sketch sketch = sketch(bigraph, Sketcher.FEWEST_SHAPES);

      assertThat(shapes(sketch.regions())).hasSizeLessThanOrEqualTo(Sketcher.FEWEST_SHAPES);
      if (sketch.liberties().isEmpty()) {
        assertThat(Isomorphism.equal(unfold(sketch), bigraph)).as("seed %d", seed).isTrue();
      } else {
        inexact++;
      }
    }
    assertThat(inexact).isBetween(50, 550);
  }

  @Test
  void theCurvesJoinJustThePortsOfEachLinkAndCrossNoText() {
    for (long seed = 0; seed < 150; seed++) {
      Bigraph bigraph = RandomBigraphs.of(seed);
      int shapes = seed % 5 == 0 ? 16 : 1000;
      Drawing drawing =
          new Drawing(Pictures.of(bigraph, Marks.NONE, AS_WRITTEN, shapes).svg()).assertLegible();

      assertThat(drawing.portsOfEachLink())
          .as("seed %d", seed)
          .containsExactlyInAnyOrderElementsOf(
              sketch(bigraph, shapes).strands().stream().map(Strand::points).toList());
    }
  }

  private static Sketch sketch(Bigraph bigraph, int shapes) {
    return Sketcher.sketch(bigraph, Marks.NONE, IntUnaryOperator.identity(), shapes);
  }

  private static Stream<Shape> shapes(List<Shape> tops) {
    return tops.stream().flatMap(top -> Stream.concat(Stream.of(top), shapes(top.contents())));
  }

  private static Bigraph unfold(Sketch sketch) {
    Bigraph.Builder builder = Bigraph.builder();
    Map<Integer, Integer> links = new HashMap<>();
    for (int strand = 0; strand < sketch.strands().size(); strand++) {
      String name = sketch.strands().get(strand).name();
      links.put(strand, name == null ? builder.addEdge() : builder.addName(name));
    }
    for (Shape region : sketch.regions()) {
      int place = builder.addRegion();
      region.contents().forEach(shape -> unfold(shape, place, links, builder));
    }
    return builder.build();
  }

  private static void unfold(
      Shape shape, int parent, Map<Integer, Integer> outer, Bigraph.Builder builder) {
    for (int copy = 0; copy < shape.copies(); copy++) {
      Map<Integer, Integer> links = new HashMap<>(outer);
      if (shape.copies() > 1) {
        List<Integer> own = new ArrayList<>(outer.keySet());
        own.removeAll(Set.copyOf(shape.shared()));
        own.forEach(strand -> links.put(strand, builder.addEdge()));
      }
      int[] ports = shape.ports().stream().mapToInt(links::get).toArray();
      int place =
          shape.kind() == Shape.Kind.GROUP
              ? parent
              : builder.addNode(family(shape).with(), parent, ports);
      shape.contents().forEach(inner -> unfold(inner, place, links, builder));
    }
  }

  private static Family family(Shape shape) {
    return RandomBigraphs.SIGNATURE.stream()
        .filter(family -> shape.label().equals(List.of(family.name())))
        .findFirst()
        .orElseThrow();
  }
}
