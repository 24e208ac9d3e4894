package org.dbam.core;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import java.util.List;
import org.junit.jupiter.api.Test;

class BigraphBuilderTest {
  private static final Control PIN = new Control(new Family("Pin", 0, 1, true), List.of());

  private final Bigraph.Builder builder = Bigraph.builder();
  private final int region = builder.addRegion();

  @Test
  void linksAreNumberedByFirstPortThenByNameAndEmptyEdgesVanish() {
    builder.addInnerName("i", builder.addEdge());
    builder.addEdge();
    builder.addName("b");
    builder.addName("a");
    int named = builder.addName("z");
    builder.addNode(PIN, region, builder.addEdge());
    builder.addNode(PIN, region, named);
    Bigraph bigraph = builder.build();

    assertThat(bigraph.links()).isEqualTo(5);
    assertThat(bigraph.link(0, 0)).isZero();
    assertThat(bigraph.outerName(0)).isNull();
    assertThat(bigraph.outerNames()).containsExactly(entry("z", 1), entry("a", 2), entry("b", 3));
    assertThat(bigraph.innerNames()).containsExactly(entry("i", 4));
    assertThat(bigraph.isGround()).isFalse();
  }

  @Test
  void aBuiltBigraphDoesNotSeeLaterAdditions() {
    builder.addNode(PIN, region, builder.addName("x"));
    Bigraph first = builder.build();
    builder.addNode(PIN, region, builder.addName("x"));

    assertThat(first).isEqualTo(Bigraph.ion(PIN, "x")).isNotEqualTo(builder.build());
  }

  @Test
  void aPortOfTheNextNodeIsOutOfReach() {
    builder.addNode(PIN, region, builder.addEdge());
    builder.addNode(PIN, region, builder.addEdge());

    assertThatIndexOutOfBoundsException().isThrownBy(() -> builder.build().link(0, 1));
  }

  @Test
  void partsThatDoNotFitAreRefusedAtOnce() {
    int edge = builder.addEdge();
    int pin = builder.addNode(PIN, region, edge);

    assertThatIllegalArgumentException().isThrownBy(() -> builder.addSite(pin));
    assertThatIllegalArgumentException().isThrownBy(() -> builder.addSite(pin + 1));
    assertThatIllegalArgumentException().isThrownBy(() -> builder.addSite(~1));
    assertThatIllegalArgumentException().isThrownBy(() -> builder.addNode(PIN, region));
    assertThatIllegalArgumentException().isThrownBy(() -> builder.addNode(PIN, region, edge + 1));
  }

  @Test
  void aNegativeSizeIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Bigraph.builder(-1))
        .withMessage("the number of nodes cannot be negative, and it is -1");
  }

  @Test
  void aBuilderGoesOnAfterBuildingWhateverSizeItWasToldToExpect() {
    Control leaf = Family.atomic("A", 0).with();
    for (int expected = 0; expected < 4; expected++) {
      Bigraph.Builder builder = Bigraph.builder(expected);
      int region = builder.addRegion();
      builder.addNode(leaf, region);
      builder.addNode(leaf, region);
      Bigraph two = builder.build();
      builder.addNode(leaf, region);
      assertThat(builder.build()).isEqualTo(Bigraph.par(leaf.ion(), leaf.ion(), leaf.ion()));
      assertThat(two).isEqualTo(Bigraph.par(leaf.ion(), leaf.ion()));
    }
  }
}
