package org.dbam.reaction.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dbam.core.Model;
import org.dbam.partitioning.PartitionStrategy;
import org.dbam.partitioning.internal.NodeImage;
import org.dbam.reaction.Plugins;
import org.dbam.reaction.Summary;
import org.dbam.reaction.internal.member.Tuning;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Who owns what follows the strategy through any amount of churn. */
class OwnershipTest {
  /** Shops open and close, are bought up and spun off, turn into buyers, and trade. */
  private static final Model BAZAAR =
      Models.of(
          "R.(par(6, C) | par(4, P.(A | A))) | R.(par(6, C) | par(6, Q.(B | B)) | par(20, K(0)))",
          "K(0) --> K(1) | Q.K(2)",
          "K(1) || Q.K(2) --> K(0) || 1",
          "C | A --> P.A",
          "P.id --> C | id",
          "R.(P.id | P.id | id) --> R.(P.(P.id | id) | id)",
          "P.(P.id | id) --> P.id | P.id",
          "P.(B | id) --> Q.(B | id)",
          "Q.(A | id) --> P.(A | id)",
          "C | B --> Q.B",
          "P.(A | id) || Q.(B | id) --> P.(B | id) || Q.(A | id)",
          "R.(Q.id | id) || R.id --> R.id || R.(Q.id | id) @ [1, 0, 2]");

  @ParameterizedTest
  @ValueSource(strings = {"subjects:P,Q", "subjects:Q", "hash", "subtree"})
  void afterTenThousandReactionsItIsWhatTheStrategyGivesForTheFinalState(String partition) {
    Trial trial = new Trial(BAZAAR, 3, partition, Tuning.STANDARD, 5);
    Summary summary = trial.runUnchecked(10_000);

    assertThat(summary.reactions()).isEqualTo(10_000);
    assertThat(summary.rules().values()).allMatch(firings -> firings > 20);
    assertThat(trial.trace().stream().filter(reaction -> !reaction.created().isEmpty()))
        .hasSizeGreaterThan(100);
    PartitionStrategy strategy = Plugins.onClassPath().strategy(partition, BAZAAR);
    List<NodeImage> nodes = trial.snapshot().nodes();
    OverlayCheck.assertProcessesFollowHeads(strategy, nodes);
    assertThat(nodes)
        .filteredOn(node -> node.process() == node.identity())
        .allMatch(h -> h.member() == strategy.host(h.control(), h.identity(), h.member(), 3));
    OverlayCheck.assertTiesAreExact(trial.members(), nodes);
  }
}
