package org.dbam.cli.internal.partition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dbam.core.Control;
import org.dbam.reaction.Agent;
import org.dbam.reaction.Node;
import org.dbam.rules.BigLanguage;
import org.junit.jupiter.api.Test;

class LayoutTest {
  private static final long REGION = 50;
  private static final Control CONTROL =
      BigLanguage.parse("ctrl A = 0; big s = A.1; begin brs init s; rules = []; end")
          .model()
          .initial()
          .control(0);

  @Test
  void aParentAdjacencyIsBetweenTwoNodesAndNeverWithARegion() {
    Layout layout =
        Layout.of(
            List.of(node(1, 90, 1), node(2, 90, 0), node(3, REGION, 1), node(90, REGION, 1)), 4);
    assertThat(layout.parents()).isEqualTo(new Fraction(1, 2));
    assertThat(layout.loads()).containsExactly(1L, 3L, 0L, 0L);
    assertThat(layout.balance()).isEqualTo(3);
  }

  @Test
  void aLinkIsCutAtEachPortOutsideTheMemberThatHasMost() {
    List<Node> nodes =
        List.of(
            node(1, REGION, 0, 7L, 8L),
            node(2, REGION, 1, 7L, 7L),
            node(3, REGION, 1, 7L, 9L),
            node(4, REGION, 2, 7L),
            node(5, REGION, 1, 9L));
    assertThat(Layout.of(nodes, 3).links()).isEqualTo(new Fraction(2, 4 + 0 + 1));
  }

  private static Node node(long identity, long parent, int member, Long... links) {
    return new Node(identity, CONTROL, parent, List.of(links), Agent.ENVIRONMENT, member);
  }
}
