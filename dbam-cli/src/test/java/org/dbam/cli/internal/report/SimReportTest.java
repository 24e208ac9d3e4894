package org.dbam.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.dbam.core.Model;
import org.dbam.reaction.Summary;
import org.junit.jupiter.api.Test;

/** Whether a run migrates depends on timing, so these summaries are made up. */
class SimReportTest {
  @Test
  void migrationsAreShownOnlyIfThereWereAny() {
    assertThat(report(1200).text().toString()).containsPattern("migrations +1,200 nodes");
    assertThat(report(1200).json().toString()).containsPattern("\"migrations\": ?1200");
    assertThat(report(0).text().toString()).doesNotContain("migrations");
  }

  private static SimReport report(long migrations) {
    Summary summary =
        new Summary(
            10,
            0,
            0,
            10,
            Summary.Stop.STEPS,
            false,
            new Summary.Scheduling(true, "asked for"),
            1,
            Map.of(),
            Map.of(),
            List.of(),
            2,
            List.of(new Summary.Load(5, 5), new Summary.Load(5, 5)),
            new Summary.Traffic(0, 0, 0, 0, migrations, 0));
    return new SimReport(summary, new Settings(Model.Kind.BRS, 1, "subtree", "random"));
  }
}
