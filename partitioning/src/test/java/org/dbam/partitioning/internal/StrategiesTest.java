package org.dbam.partitioning.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.dbam.core.Model;
import org.dbam.core.internal.store.Identities;
import org.dbam.partitioning.PartitionStrategy;
import org.dbam.rules.BigLanguage;
import org.junit.jupiter.api.Test;

class StrategiesTest {
  @Test
  void subtreeKeepsSmallSubtreesWholeAndNeighboursTogether() {
    assertThat(spread("subtree", "par(6, P.(A | A))", 3))
        .containsExactly(0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2);
  }

  @Test
  void subtreeSplitsWhatIsTooLargeForOneMemberAndLoadsAllEvenly() {
    int[] hosts = spread("subtree", "P.P.par(1000, Q.(A | A)) || par(500, A)", 4);
    assertThat(hosts).isSorted();
    assertThat(loads(hosts, 4)).allMatch(load -> Math.abs(load - hosts.length / 4) <= 3);
  }

  @Test
  void subtreeGoesByNestingWhereTheTextIsInAnotherOrder() {
    assertThat(spread("subtree", "(P | P | P | P) * (A || A || A || A)", 2))
        .containsExactly(0, 0, 1, 1, 0, 0, 1, 1);
  }

  @Test
  void hashPartsNodesFromTheirParentsAndLoadsAllAlike() {
    int[] hosts = spread("hash", "par(3000, P.A)", 3);
    long together = IntStream.range(0, 3000).filter(p -> hosts[2 * p] == hosts[2 * p + 1]).count();
    assertThat(together).isBetween(900L, 1100L);
    assertThat(loads(hosts, 3)).allMatch(load -> Math.abs(load - 2000) < 150);
  }

  @Test
  void aSubjectKeepsItsObjectsHoweverManyButNotTheSubjectsInsideIt() {
    int[] hosts = spread("subjects:P", "P.(Q.par(9, A) | P.A)", 2);
    assertThat(Arrays.copyOf(hosts, 11)).containsOnly(0);
    assertThat(Arrays.copyOfRange(hosts, 11, 13)).containsOnly(1);
  }

  @Test
  void minCutKeepsObjectsWithTheSubjectsThatItIsGiven() {
    String state = "P.par(29, A) | par(10, A)";
    assertThat(loads(spread("min-cut", state, 2), 2)).containsExactly(20L, 20L);
    assertThat(loads(spread("min-cut:P", state, 2), 2)).containsExactlyInAnyOrder(30L, 10L);
  }

  private static Iterable<Long> loads(int[] hosts, int members) {
    return IntStream.range(0, members)
        .mapToObj(member -> Arrays.stream(hosts).filter(host -> host == member).count())
        .toList();
  }

  private static int[] spread(String strategy, String state, int members) {
    Model model =
        BigLanguage.parse(
                "ctrl P = 0; ctrl Q = 0; atomic ctrl A = 0; big s = %s; begin brs init s; rules = []; end"
                    .formatted(state))
            .model();
    String[] choice = (strategy + ":").split(":", -1);
    PartitionStrategy named =
        Strategies.BUILT_IN.stream()
            .filter(s -> s.name().equals(choice[0]))
            .findAny()
            .orElseThrow();
    Loader loader =
        new Loader(
            model.initial(),
            Identities.of(model.initial()),
            named.configure(choice[1], model),
            members);
    return loader.deal(Integer.MAX_VALUE).stream()
        .flatMap(List::stream)
        .filter(Change.Put.class::isInstance)
        .map(put -> ((Change.Put) put).node())
        .sorted(Comparator.comparingLong(NodeImage::identity))
        .mapToInt(NodeImage::member)
        .toArray();
  }
}
