package org.dbam.partitioning.internal.mincut;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.dbam.core.Bigraph;
import org.dbam.core.Family;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MinCutTest {
  private static final Set<Family> AGENTS = Set.of(States.AGENT.family());

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 7, 16, 100})
  void aRingIsCutIntoArcsOfWholeRooms(int members) {
    Split split = Split.of(States.ring(10_000), members).balanced();
    assertThat(split.parentsCut()).isZero();
    assertThat(split.edgesCut()).isBetween(members, members + members / 4);
  }

  @ParameterizedTest
  @CsvSource({"2, 100", "4, 200", "16, 600"})
  void aGridIsCutNearlyAsWellAsByStraightLines(int members, int straight) {
    Split split = Split.of(States.grid(100), members).balanced();
    assertThat(split.parentsCut()).isZero();
    assertThat(split.edgesCut()).isLessThan(straight * 13 / 10);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 6, 12})
  void clustersAreCutOnlyAtTheirBridges(int members) {
    Split split = Split.of(States.clusters(12, 300), members).balanced();
    assertThat(split.parentsCut()).isZero();
    assertThat(split.edgesCut()).isEqualTo(members);
  }

  @ParameterizedTest
  @CsvSource({"4, 20000", "40, 50", "4000, 3"})
  void linksWithManyPortsStayWholeWhereTheyFit(int links, int ports) {
    assertThat(Split.of(States.groups(links, ports), 4).balanced().edgesCut()).isZero();
  }

  @Test
  void hubsThatEveryRoomSharesDoNotTearARing() {
    assertThat(Split.of(States.crowdedRing(100_000), 4).balanced().edgesCut()).isLessThan(500);
  }

  @Test
  void starsTooLargeForAMemberKeepAsManyLeavesAsTheyCan() {
    Bigraph stars = States.parse("par(2, Room.par(50000, A))");
    assertThat(Split.of(stars, 4).balanced().parentsCut()).isLessThan(51_000);
  }

  @Test
  void aDeepChainIsCutOnceBetweenMembers() {
    assertThat(Split.of(States.chain(200_000), 5).balanced().parentsCut()).isBetween(4, 6);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5, 256, 1000})
  void dustIsSharedEvenly(int members) {
    Split dust = Split.of(States.parse("par(30000, A) || par(10000, Room.(A | A))"), members);
    assertThat(dust.balanced().parentsCut()).isZero();
  }

  @Test
  void aMillionNodesGoToManyMembers() {
    assertThat(Split.of(States.ring(340_000), 256).balanced().edgesCut()).isLessThan(320);
  }

  @Test
  void theRoomsOfATinyRingStayWhole() {
    Split split = Split.of(States.ring(7), 2);
    assertThat(split.loads()).containsExactlyInAnyOrder(9, 12);
    assertThat(split.parentsCut()).isZero();
    assertThat(split.edgesCut()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6, 300, Integer.MAX_VALUE})
  void withMembersToSpareEachNodeHasItsOwn(int members) {
    int[] hosts =
        MinCut.spread(States.parse("Room.(Door{x} | A) | Door{x} | A"), Set.of(), members);
    assertThat(Arrays.stream(hosts))
        .hasSize(5)
        .doesNotHaveDuplicates()
        .allMatch(host -> host >= 0 && host < members);
  }

  @Test
  void theEmptyStateAndOneMemberNeedNoCut() {
    assertThat(MinCut.spread(States.parse("1 || {x}"), Set.of(), 3)).isEmpty();
    assertThat(MinCut.spread(States.ring(5), Set.of(), 1)).hasSize(15).containsOnly(0);
  }

  @Test
  void aLargeSubjectIsBalancedAgainstTheRestAsAWhole() {
    Bigraph state = States.parse("par(3, Agent.par(300, A)) | par(297, A)");
    Split split = new Split(state, 3, MinCut.spread(state, AGENTS, 3));
    assertThat(split.balanced().parentsCut()).isZero();
  }

  @Test
  void aSubjectOverItsShareGetsAMemberToItself() {
    Bigraph state = States.parse("par(100, A) | Agent.(par(799, A) | par(100, Agent.1))");
    Split split = new Split(state, 2, MinCut.spread(state, AGENTS, 2));
    assertThat(split.loads()).containsExactlyInAnyOrder(200, 800);
  }

  @Test
  void anyStateIsBalancedAndAlwaysInTheSameWay() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      int members = 2 + random.nextInt(8);
      Bigraph state = States.tangle(members * (300 + random.nextInt(300)), random);
      assertThat(Split.of(state, members).balanced().hosts())
          .isEqualTo(MinCut.spread(state, Set.of(), members));
    }
  }

  @Test
  void objectsGoWithTheirSubjectInAnyState() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      int members = 2 + random.nextInt(20);
      Bigraph state = States.tangle(1 + random.nextInt(200), random);
      int[] hosts = MinCut.spread(state, AGENTS, members);
      BitSet owned = new BitSet();
      for (int node = 0; node < hosts.length; node++) {
        assertThat(hosts[node]).isBetween(0, members - 1);
        int parent = state.parent(node);
        if (state.control(node).equals(States.AGENT)) {
          owned.set(node);
        } else if (parent >= 0 && owned.get(parent)) {
          owned.set(node);
          assertThat(hosts[node]).as("seed %d", seed).isEqualTo(hosts[parent]);
        }
      }
    }
  }

  private record Split(Bigraph state, int members, int[] hosts) {
    static Split of(Bigraph state, int members) {
      return new Split(state, members, MinCut.spread(state, Set.of(), members));
    }

    int[] loads() {
      int[] loads = new int[members];
      Arrays.stream(hosts).forEach(host -> loads[host]++);
      return loads;
    }

    /** Checks that each member is within 3% of the mean, and two nodes for rounding. */
    Split balanced() {
      double mean = (double) hosts.length / members;
      assertThat(Arrays.stream(loads())).allMatch(load -> Math.abs(load - mean) <= 0.03 * mean + 2);
      return this;
    }

    int parentsCut() {
      return (int)
          IntStream.range(0, hosts.length)
              .filter(node -> state.parent(node) >= 0 && hosts[state.parent(node)] != hosts[node])
              .count();
    }

    /** Counts the closed edges that have ports on more than one member. */
    int edgesCut() {
      Integer[] first = new Integer[state.links()];
      BitSet cut = new BitSet();
      for (int node = 0; node < hosts.length; node++) {
        if (state.control(node).equals(States.DOOR)) {
          int link = state.link(node, 0);
          if (first[link] == null) {
            first[link] = hosts[node];
          } else if (first[link] != hosts[node] && state.outerName(link) == null) {
            cut.set(link);
          }
        }
      }
      return cut.cardinality();
    }
  }
}
