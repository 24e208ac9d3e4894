package org.dbam.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.oracle.Timeline.MOMENT;

import java.util.List;
import java.util.Map;
import org.dbam.analysis.Finding.Culprit;
import org.dbam.analysis.Finding.Violation;
import org.dbam.oracle.Property;
import org.dbam.oracle.State;
import org.dbam.oracle.Timeline;
import org.dbam.oracle.Truth;

/** Holds a finding to what the oracle makes of the same run. */
final class Audit {
  private Audit() {}

  static void check(Finding finding, Property property, Timeline run) {
    Verdict expected =
        switch (property.on(run)) {
          case TRUE -> Verdict.HOLDS;
          case FALSE -> Verdict.VIOLATED;
          case UNKNOWN -> Verdict.UNKNOWN;
        };
    assertThat(finding.verdict()).isEqualTo(expected);
    assertThat(finding.violation() != null).isEqualTo(expected == Verdict.VIOLATED);
    if (finding.violation() != null) {
      assertThat(finding.settled()).isTrue();
      checkIsFirst(finding.violation(), property, run);
    }
    checkBlame(finding, run);
  }

  static void checkBlame(Finding finding, Timeline run) {
    if (finding.violation() != null) {
      List<State> past = run.states().subList(0, (int) finding.violation().step() + 1);
      for (Culprit node : finding.violation().nodes()) {
        assertThat(past)
            .as("%s", node)
            .anyMatch(state -> state.has(node.identity(), node.control()));
      }
    }
  }

  /**
   * Leaves out what depends on the order in which matches are found: which of several is blamed,
   * and into how many obligations the open ones fall.
   */
  static List<Finding> essentials(List<Finding> findings) {
    return findings.stream().map(Audit::essentials).toList();
  }

  private static Finding essentials(Finding finding) {
    Violation violation = finding.violation();
    return new Finding(
        finding.property(),
        finding.verdict(),
        finding.settled(),
        finding.reason().replaceFirst("\\d+ obligations? (is|are)", "some are"),
        violation == null
            ? null
            : new Violation(violation.step(), violation.time(), List.of(), Map.of()),
        null);
  }

  private static void checkIsFirst(Violation violation, Property property, Timeline run) {
    int step = (int) violation.step();
    double began = run.time(step);
    assertThat(step).isBetween(0, run.last());
    if (step > 0) {
      assertThat(property.on(run.upTo(step - 1, began)))
          .as("a step before")
          .isNotEqualTo(Truth.FALSE);
    }
    if (run.isDeadlock(step)) {
      assertThat(violation.time()).isBetween(began - MOMENT, began + 1);
      return;
    }
    double ended = step < run.last() ? run.time(step + 1) : Double.POSITIVE_INFINITY;
    assertThat(violation.time()).isBetween(began - MOMENT, ended + MOMENT);
    assertThat(property.on(run.upTo(step, Math.min(violation.time() + MOMENT, ended))))
        .as("at the time of the violation")
        .isEqualTo(Truth.FALSE);
    if (violation.time() > began + MOMENT) {
      assertThat(property.on(run.upTo(step, violation.time() - MOMENT)))
          .as("a moment before")
          .isNotEqualTo(Truth.FALSE);
    }
  }
}
