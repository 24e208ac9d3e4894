package org.dbam.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.dbam.analysis.Finding;
import org.dbam.analysis.Monitor;
import org.dbam.analysis.PropertyFile;
import org.dbam.analysis.Verdict;
import org.dbam.core.Model;
import org.dbam.oracle.FiniteModels;
import org.dbam.oracle.Property;
import org.dbam.oracle.RandomModels;
import org.dbam.oracle.RandomProperties;
import org.dbam.oracle.RandomProperties.Reach;
import org.dbam.oracle.Timeline;
import org.dbam.oracle.Truth;
import org.dbam.reaction.Machine;
import org.dbam.reaction.Summary;
import org.dbam.reaction.simulation.Recording;
import org.dbam.rules.BigLanguage;

/** Watches random properties on real members, which have to be sent their patterns. */
final class Watching {
  private Watching() {}

  /** Checks both schedules against the oracle, on the members that a function chooses. */
  static void assertGivesTheOraclesVerdicts(int seeds, UnaryOperator<Machine.Builder> onMembers) {
    List<Verdict> verdicts = new ArrayList<>();
    List<Summary> summaries = new ArrayList<>();
    for (int seed = 0; seed < seeds; seed++) {
      Reach reach = Reach.values()[seed % 3];
      String text =
          reach == Reach.ANY ? RandomModels.wholeLanguage(seed) : FiniteModels.text(seed, 12);
      Model model = BigLanguage.parse(text).model();
      List<Property> properties = RandomProperties.ofOneRun(model, seed, 12, reach);
      Monitor monitor = Monitor.of(PropertyFile.parse(RandomProperties.text(properties), model));
      Recording recording = new Recording(model, false);
      Machine.Builder builder =
          Machine.builder(model)
              .seed(seed)
              .partition(reach == Reach.TREE ? "subtree" : "hash")
              .watch(monitor.keepGoing())
              .onReaction(recording::add);
      try (Machine machine = onMembers.apply(builder).start()) {
        summaries.add(machine.run(reach == Reach.ANY ? 6 : 30));
      }

      Timeline run = recording.timeline();
      for (int index = 0; index < properties.size(); index++) {
        Finding finding = monitor.findings().get(index);
        Truth truth = properties.get(index).on(run);
        assertThat(finding.verdict())
            .as("seed %d: %s", seed, properties.get(index))
            .isEqualTo(
                switch (truth) {
                  case TRUE -> Verdict.HOLDS;
                  case FALSE -> Verdict.VIOLATED;
                  case UNKNOWN -> Verdict.UNKNOWN;
                });
        verdicts.add(finding.verdict());
      }
    }
    assertThat(verdicts).contains(Verdict.values());
    assertThat(summaries.stream().filter(summary -> summary.traffic().distributed() > 0))
        .extracting(summary -> summary.scheduling().lockstep())
        .contains(true, false);
  }
}
