package org.dbam.benchmarks.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.dbam.cluster.IgniteCluster;
import org.junit.jupiter.api.Test;

class AgentsBenchmarkTest {
  /** Timing moves the counts a little, but min-cut cuts 2 doors of 2,000, far from the bound. */
  @Test
  void onAShuffledPatrolMinCutHasATenthOfTheSpanningReactionsOfTheOthers() {
    try (IgniteCluster cluster = IgniteCluster.start(2)) {
      Map<String, Long> spanning = AgentsBenchmark.spanning(2000, 1000, cluster);

      assertThat(spanning.get("hash")).isGreaterThan(800);
      assertThat(spanning.get("subtree")).isGreaterThan(300);
      assertThat(10 * spanning.get("min-cut"))
          .isLessThan(spanning.get("hash"))
          .isLessThan(spanning.get("subtree"));
    }
  }
}
