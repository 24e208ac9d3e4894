package org.dbam.reaction.simulation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dbam.core.Model;
import org.dbam.oracle.RandomModels;
import org.dbam.reaction.Agent;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.Move;
import org.dbam.reaction.Summary;
import org.dbam.reaction.internal.member.Tuning;
import org.dbam.reaction.internal.policy.Policies;
import org.junit.jupiter.api.Test;

/** Processes move between members when load or traffic is lopsided, and nothing else changes. */
class RebalanceTest {
  private static final String WALK =
      "P.(L{d} | A | id) || P.(M{d} | id) --> P.(L{d} | id) || P.(M{d} | A | id)";

  @Test
  void aScatteredStateGathersSoThatFewerReactionsSpanMembers() {
    Model lamps = Models.of("par(200, P.Q.A)", "P.Q.A --> P.Q.B", "P.Q.B --> P.Q.A");

    assertThat(lateSpanningShare(trial(lamps, "hash", 3, false))).isGreaterThan(0.8);
    assertThat(lateSpanningShare(trial(lamps, "hash", 3, true))).isLessThan(0.1);
  }

  @Test
  void agentsFollowTheirHeadsToWhereTheyHaveGone() {
    Model patrol = Models.of(ring(60, room -> room % 2 == 0 ? " | A" : ""), WALK);
    double left = lateSpanningShare(trial(patrol, "subjects:A", 2, false));
    assertThat(lateSpanningShare(trial(patrol, "subjects:A", 2, true))).isLessThan(0.6 * left);
  }

  @Test
  void aMemberWhoseNodesMultiplyHandsSomeOver() {
    Model growth = Models.of("Q.B | par(99, R.1)", "Q.B --> Q.B | R.1");
    assertThat(spread(trial(growth, "subjects:Q,R", 4, false).runUnchecked(4000)))
        .isGreaterThan(3.5);
    assertThat(spread(trial(growth, "subjects:Q,R", 4, true).runUnchecked(4000))).isLessThan(2.3);
  }

  @Test
  void aMemberThatDoesAllTheWorkHandsSomeOver() {
    Model hotSpot = Models.of("par(100, Q.B) | par(300, R.1)", "Q.B --> Q.C", "Q.C --> Q.B");
    Summary summary = trial(hotSpot, "subtree", 2, true).runUnchecked(20_000);
    assertThat(summary.members()).allMatch(load -> load.reactions() > 7000);
    assertThat(spread(summary)).isLessThan(1.3);
  }

  @Test
  void aRunThatIsEvenMovesNothing() {
    Model even = Models.of("par(400, Q.B)", "Q.B --> Q.C", "Q.C --> Q.B");
    assertThat(trial(even, "subtree", 4, true).runUnchecked(20_000).traffic().migrations())
        .isZero();
  }

  @Test
  void anAgentTakesItsMemoryWithIt() {
    ExecutionPolicy counting =
        new ExecutionPolicy() {
          @Override
          public void fired(Agent self, Move move) {
            self.remember("moves", self.recall("moves", 0) + 1);
          }
        };
    Model hotSpot = Models.of("par(50, Q.B) | par(150, R.1)", "Q.B --> Q.C", "Q.C --> Q.B");
    Trial trial = Trial.rebalancing(hotSpot, 2, "subjects:Q", counting, Trial.EXACT, 1);
    assertThat(trial.runUnchecked(3000).traffic().migrations()).isGreaterThan(20);
    assertThat(trial.memories().values().stream().mapToDouble(m -> m.get("moves").asDouble()).sum())
        .isEqualTo(3000);
  }

  @Test
  void randomModelsKeepTheirStateOverlayAndAtomsRightThroughRebalancing() {
    List<String> partitions = List.of("subtree", "hash", "subjects:P", "subjects:P,Q,A");
    long migrations = 0;
    for (int seed = 0; seed < Integer.getInteger("seeds", 60); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Model model = RandomModels.model(seed);
      Trial trial =
          Trial.rebalancing(
              model,
              2 + random.nextInt(4),
              partitions.get(random.nextInt(4)),
              Policies.BUILT_IN.get(random.nextInt(2)),
              Trial.EXACT,
              seed);
      migrations += trial.runWithin(100, 270).traffic().migrations();
      trial.assertTraceEndsInTheMembersState();
      trial.assertIndexIsRight();
    }
    assertThat(migrations).isGreaterThan(50);
  }

  private static Trial trial(Model model, String partition, int members, boolean rebalance) {
    return rebalance
        ? Trial.rebalancing(model, members, partition, Policies.RANDOM, Tuning.STANDARD, 1)
        : new Trial(model, members, partition, Tuning.STANDARD, 1);
  }

  private static double lateSpanningShare(Trial trial) {
    long early = trial.runUnchecked(3000).traffic().distributed();
    long late = trial.runUnchecked(2000).traffic().distributed();
    trial.assertTraceEndsInTheMembersState();
    return (late - early) / 2000.0;
  }

  /** Returns the fullest member's nodes over the mean. */
  private static double spread(Summary summary) {
    long most = summary.members().stream().mapToLong(Summary.Load::nodes).max().orElseThrow();
    return (double) most * summary.members().size() / summary.nodes();
  }

  private static String ring(int rooms, IntFunction<String> content) {
    return IntStream.range(0, rooms).mapToObj(door -> "/d" + door).collect(joining(" "))
        + IntStream.range(0, rooms)
            .mapToObj(r -> "P.(M{d%d} | L{d%d}%s)".formatted(r, (r + 1) % rooms, content.apply(r)))
            .collect(joining(" | ", " (", ")"));
  }
}
