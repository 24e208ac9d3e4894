package org.dbam.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dbam.cluster.ClusterStatus;
import org.dbam.cluster.ClusterStatus.Member;
import org.junit.jupiter.api.Test;

class StatusReportTest {
  private static final Member UP =
      new Member(0, "a:1", true, 1200, 2, 3, 4, 5, 6, 1 << 19, 8 << 20, 9 << 20, 1L << 32);
  private static final Member DOWN = new Member(1, "b:1", false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);

  @Test
  void halfOfTheMembersAreNoMajority() {
    assertThat(report(false, UP, DOWN).text())
        .hasToString(
            """
            lab has 1 of 2 members up, which is no majority.

              member      nodes   reactions   spanning   MB sent   MB received   MB of heap
              0 a:1       1,200           2          3       0.5           8.0   9 of 4,096
              1 b:1        down
            """);
  }

  @Test
  void jsonHasEveryFigure() {
    assertThat(report(true, UP).json())
        .hasToString(
            """
            {"name":"lab","running":true,"members":[{"index":0,"address":"a:1","up":true,\
            "nodes":1200,"reactions":2,"distributed":3,"aborts":4,"messages_sent":5,\
            "messages_received":6,"bytes_sent":524288,"bytes_received":8388608,\
            "heap_used":9437184,"heap_max":4294967296}]}""");
  }

  private static StatusReport report(boolean running, Member... members) {
    return new StatusReport(new ClusterStatus("lab", running, List.of(members)));
  }
}
