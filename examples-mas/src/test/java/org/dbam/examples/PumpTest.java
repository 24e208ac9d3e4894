package org.dbam.examples;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import org.dbam.analysis.Finding;
import org.dbam.analysis.Finding.Culprit;
import org.dbam.analysis.Finding.Violation;
import org.dbam.analysis.Verdict;
import org.dbam.examples.Mirror.Watched;
import org.junit.jupiter.api.Test;

class PumpTest {
  private static final Mirror WARD = Mirror.named("pump");

  @OnOneAndThreeMembers
  void theGuidelineHoldsOnThePapersSequence(Members members) throws Exception {
    Watched run = WARD.watch(Mirror.feed("pump"), members);

    assertThat(finding(run).verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(run.history().steps()).isEqualTo(4);
    assertThat(run.nodes())
        .extracting(node -> run.history().lifetime(node.identity()).orElseThrow().created())
        .containsExactlyInAnyOrder(5.0, 10.0, 10.0, 13.0);
  }

  @OnOneAndThreeMembers
  void aLateDoseViolatesItWhenTheTwoHoursEnd(Members members) throws Exception {
    Violation violation = finding(WARD.watch(Mirror.feed("pump-late"), members)).violation();

    assertThat(violation.time()).isEqualTo(130);
    assertThat(violation.nodes()).extracting(Culprit::name).contains("patient", "pump");
  }

  @OnOneAndThreeMembers
  void aSecondPumpBeforeTheDoseViolatesIt(Members members) throws Exception {
    Watched run = WARD.watch(Mirror.feed("pump-second"), members);

    Violation violation = finding(run).violation();
    assertThat(violation.time()).isEqualTo(12);
    assertThat(violation.nodes())
        .filteredOn(node -> "other".equals(node.name()))
        .extracting(node -> run.history().lifetime(node.identity()).orElseThrow().created())
        .containsExactly(12.0);
  }

  @Test
  void aDoseInTheLastMinuteIsInTime() throws Exception {
    String feed = Mirror.feed("pump-late").replace("131", "130");

    assertThat(finding(WARD.watch(feed, Members.ONE)).verdict()).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void beforeTheDoseItIsUnknown() throws Exception {
    String feed = Mirror.feed("pump").lines().limit(3).collect(joining("\n"));

    assertThat(finding(WARD.watch(feed, Members.ONE)).verdict()).isEqualTo(Verdict.UNKNOWN);
  }

  /** Returns what the monitor has found, which the check of the trace must have found too. */
  private static Finding finding(Watched run) {
    assertThat(run.recorded()).hasSize(1).isEqualTo(run.live());
    return run.live().get(0);
  }
}
