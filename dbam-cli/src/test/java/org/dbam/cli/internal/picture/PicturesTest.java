package org.dbam.cli.internal.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.cli.internal.picture.layout.Seating.AS_WRITTEN;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.dbam.cli.internal.picture.layout.Seating;
import org.dbam.cli.internal.picture.layout.SeatingPlan;
import org.dbam.core.Bigraph;
import org.dbam.core.Family;
import org.dbam.rules.BigLanguage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PicturesTest {
  private static final Family ROOM = Family.of("Room", 0);
  private static final Family DOOR = Family.atomic("Door", 1);
  private static final Family AT = Family.atomic("At", 0).withParameters(1);

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          A | A | A                             ; 0 A ×3
          R.(A | D{x}) | R.(D{x} | A)           ; 0 R ×2 A D x
          R.A | R.(A | A)                       ; 0 R A R A ×2
          D{x} | D{y}                           ; 0 D D x y
          par(3, /x D{x})                       ; 0 D ×3
          (/x (D{x} | D{x})) | (/x D{x})        ; 0 D ×2 D
          par(4, /x R.(D{x} | R.D{x}))          ; 0 R ×4 D R D
          par(5, /x (D{x} | R.D{x}))            ; 0 ×5 D R D
          par(5, /x (D{x} | R.(D{x} | D{h})))   ; 0 ×5 D R D D h
          par(5, /x (D{x} | U{x, h}))           ; 0 ×5 D U h
          /h (par(5, /x R.(D{x} | U{x, h})))    ; 0 R ×5 D U
          U{x, y} | U{y, x}                     ; 0 U ×2 x y
          O{x, y} | O{y, x}                     ; 0 O O x y
          A || A                                ; 0 A 1 A
          """)
  void siblingsFoldJustIfTheyAreEqual(String state, String texts) {
    assertThat(String.join(" ", draw(parse(state)).texts())).isEqualTo(texts);
  }

  @Test
  void outerNamesAreOnTopAndInnerNamesBelowEvenIfTheyAreIdle() {
    Bigraph open = ROOM.ion().mergeProduct(DOOR.ion("up"));
    Drawing drawing =
        draw(open.parallelProduct(Bigraph.substitution("up", "down")).tensor(idle("idle")));

    var region = drawing.outlines("region").get(0).box();
    assertThat(drawing.box("up").getMaxY()).isLessThan(region.getMinY());
    assertThat(drawing.box("idle").getMaxY()).isLessThan(region.getMinY());
    assertThat(drawing.box("down").getMinY()).isGreaterThan(region.getMaxY());
    assertThat(drawing.outlines("site")).hasSize(1);
  }

  @Test
  void aBigraphWithoutRegionsIsABlankPage() {
    assertThat(draw(Bigraph.identity(0)).texts()).isEmpty();
  }

  @Test
  void aLongRingFoldsAndSaysThatItsLinksAreLoose() {
    int rooms = 5000;
    Bigraph.Builder ring = Bigraph.builder();
    int region = ring.addRegion();
    int[] edges = IntStream.range(0, rooms).map(room -> ring.addEdge()).toArray();
    repeat(
        rooms,
        index -> {
          int room = ring.addNode(ROOM.with(), region);
          ring.addNode(DOOR.with(), room, edges[index]);
          ring.addNode(DOOR.with(), room, edges[(index + 1) % rooms]);
        });
    Picture picture = Pictures.of(ring.build(), Marks.NONE, AS_WRITTEN);

    assertThat(picture.exact()).isFalse();
    assertThat(new Drawing(picture.svg()).assertLegible().texts())
        .startsWith("0", "Room", "×5,000", "Door", "×2")
        .last()
        .asString()
        .contains("not shown");
  }

  @Test
  void argumentsAreGivenUpOnlyWhereTheyDifferAndAHighlightedNodeStaysApart() {
    Bigraph.Builder crowd = Bigraph.builder();
    int region = crowd.addRegion();
    repeat(1000, index -> crowd.addNode(AT.with(index), region));
    Drawing drawing =
        new Drawing(
            Pictures.of(crowd.build(), Marks.highlighting(node -> node == 700), AS_WRITTEN).svg());

    assertThat(drawing.texts()).startsWith("0", "At(…)", "×999", "At(700)");
    assertThat(drawing.outlines("highlighted")).containsExactly(drawing.around("At(700)"));
  }

  @Test
  void whatDoesNotFoldIsCountedAndTheHighlightedIsKept() {
    Bigraph.Builder rooms = Bigraph.builder();
    int region = rooms.addRegion();
    repeat(
        100,
        index -> {
          int room = rooms.addNode(ROOM.with(), region);
          repeat(index + 1, any -> rooms.addNode(AT.with(1), room));
        });
    Picture picture =
        Pictures.of(rooms.build(), Marks.highlighting(node -> node == 1), AS_WRITTEN, 48);
    Drawing drawing = new Drawing(picture.svg()).assertLegible();

    assertThat(drawing.texts()).contains("×100", "×99", "97 more Room", "4,947 nodes left out");
    assertThat(drawing.outlines("highlighted")).hasSize(1);
  }

  @Test
  void depthRegionsNamesAndPortsAreAllBounded() {
    Bigraph.Builder huge = Bigraph.builder();
    int place = huge.addRegion();
    int[] names = IntStream.range(0, 2000).map(index -> huge.addName("n" + index)).toArray();
    huge.addNode(Family.atomic("Hub", names.length).with(), place, names);
    for (int depth = 0; depth < 50_000; depth++) {
      place = huge.addNode(ROOM.with(), place);
    }
    repeat(2000, index -> huge.addRegion());
    repeat(2000, index -> huge.addName("idle" + index));
    Drawing drawing = draw(huge.build());

    assertThat(drawing.texts())
        .hasSizeLessThan(200)
        .contains("1,976 more regions", "49,976 nodes left out", "Names not shown: 3,936.");
  }

  @Test
  void anyTextStaysTextAndALongOneIsBroken() {
    String hostile = "</text><script>&amp;]]>\u0000\uD800";
    String wide = "漢字".repeat(30);
    Drawing drawing =
        draw(
            Bigraph.par(
                AT.with(hostile).ion(), AT.with(wide).ion(), AT.with("w".repeat(999)).ion()));

    assertThat(String.join("", drawing.texts()))
        .contains("At(\"</text><script>&amp;]]>\uFFFD\uFFFD\")", "At(\"" + wide + "\")", "ww…");
  }

  @Test
  void everySiblingIsDrawnOrCountedHoweverManyKindsThereAre() {
    List<String> kinds = IntStream.range(0, 15).mapToObj(kind -> "K" + kind).toList();
    String text =
        String.join("", kinds.stream().map(kind -> "atomic ctrl " + kind + " = 0;").toList())
            + "big s = %s; begin brs init s; end".formatted(String.join(" | ", kinds));
    Bigraph many = BigLanguage.parse(text).model().initial();

    assertThat(new Drawing(Pictures.of(many, Marks.NONE, AS_WRITTEN, 10).svg()).texts())
        .containsSubsequence("K0", "K1", "1 more K2", "1 more K5", "and 9 others");
  }

  @Test
  void eachOfSixtyFourMembersHasAColourOfItsOwn() {
    Bigraph rooms = Bigraph.par(64, ROOM.ion().holding());
    Drawing drawing = new Drawing(Pictures.of(rooms, Marks.owners(node -> node), AS_WRITTEN).svg());

    assertThat(drawing.assertLegible().texts()).contains("member 0", "member 63");
    assertThat(
            drawing.outlines("node").stream()
                .map(it -> it.element().getAttribute("fill"))
                .distinct())
        .hasSize(64);
  }

  @Test
  void roomsKeepTheirRowsFromOnePictureOfARunToTheNext() {
    SeatingPlan plan = new SeatingPlan();
    Bigraph before = rooms(1);
    Bigraph after = rooms(12);

    List<Long> first = rowsOfRooms(before, plan.of(node -> node));

    assertThat(rowsOfRooms(after, AS_WRITTEN)).isNotEqualTo(first);
    assertThat(rowsOfRooms(after, plan.of(node -> node))).isEqualTo(first);
  }

  /** Returns nine rooms that differ, of which the first has so many things in it. */
  private static Bigraph rooms(int things) {
    Bigraph.Builder rooms = Bigraph.builder();
    int region = rooms.addRegion();
    int[] places = IntStream.range(0, 9).map(any -> rooms.addNode(ROOM.with(), region)).toArray();
    repeat(9, room -> rooms.addNode(AT.with(room), places[room]));
    repeat(things - 1, thing -> rooms.addNode(AT.with(100 + thing), places[0]));
    return rooms.build();
  }

  /** Returns for each room how many lie in the rows above its own. */
  private static List<Long> rowsOfRooms(Bigraph rooms, Seating seating) {
    Drawing drawing = new Drawing(Pictures.of(rooms, Marks.NONE, seating).svg()).assertLegible();
    List<Double> tops =
        IntStream.range(0, 9).mapToObj(room -> drawing.box("At(" + room + ")").getY()).toList();
    return tops.stream().map(top -> tops.stream().filter(it -> it < top - 1).count()).toList();
  }

  private static Bigraph idle(String name) {
    return Bigraph.substitution(name);
  }

  private static void repeat(int times, IntConsumer action) {
    IntStream.range(0, times).forEach(action);
  }

  private static Drawing draw(Bigraph bigraph) {
    return new Drawing(Pictures.of(bigraph, Marks.NONE, AS_WRITTEN).svg()).assertLegible();
  }

  private static Bigraph parse(String state) {
    String model =
        """
        atomic ctrl A = 0; ctrl R = 0; atomic ctrl D = 1;
        atomic ctrl U = 2; atomic ordered ctrl O = 2;
        big s = %s; begin brs init s; end
        """;
    return BigLanguage.parse(model.formatted(state)).model().initial();
  }
}
