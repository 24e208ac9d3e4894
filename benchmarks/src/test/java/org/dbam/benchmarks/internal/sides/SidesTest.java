package org.dbam.benchmarks.internal.sides;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.dbam.analysis.Explorer;
import org.dbam.benchmarks.internal.measure.Effort;
import org.dbam.benchmarks.internal.measure.Probe;
import org.dbam.benchmarks.internal.measure.Reading;
import org.dbam.benchmarks.internal.measure.Side;
import org.dbam.reaction.Machine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SidesTest {
  /** So short that each reading does the least that it can. */
  private static final Effort LEAST = new Effort(0, 0, 0, 1);

  @TempDir Path directory;

  @Test
  void aModelThatStopsIsRunAgain() throws IOException {
    try (Runner runner = new Runner(Machine.builder(decay("A | A | A").model()), LEAST)) {
      assertThat(runner.next().reactions()).isEqualTo(3);
      assertThat(runner.next().reactions()).isEqualTo(3);
      assertThat(runner.runs()).isEqualTo(2);
    }
  }

  @Test
  void aModelThatNeverReactsHasNoRate() throws IOException {
    try (Probe probe = new Simulation(decay("B")).open(LEAST)) {
      assertThatThrownBy(probe::read).hasMessage("the model has no reaction to measure");
    }
  }

  @Test
  void anExplorationSaysWhatItBuilt() throws IOException {
    assertThat(new Exploration(decay("A | A | A"), 1).open(LEAST).read().remark())
        .isEqualTo("D-BAM built all 4 states and 3 transitions");
  }

  @Test
  void aCheckCountsOnlyIfItsPropertyHolds() throws IOException {
    Workload decay = decay("A | A | A");

    assertThat(new Checking(decay, "eventually always not A").open(LEAST).read().remark())
        .isEqualTo("the check came to 4 states");
    assertThat(new WholeSpace(decay).open(LEAST).read().remark())
        .isEqualTo("the space has 4 states and 3 transitions");
    assertThatThrownBy(new Checking(decay, "always A").open(LEAST)::read)
        .hasMessageContaining("does not hold");
  }

  @Test
  void aWatchedRunCountsOnlyWhileItsPropertyIsFollowed() {
    Workload patrol = Workload.Kind.PATROL.of(10);

    assertCountsOnlyWhileFollowed(formula -> new Watching(patrol, formula));
    assertCountsOnlyWhileFollowed(formula -> new Feeding(10, formula));
    assertCountsOnlyWhileFollowed(formula -> new Auditing(patrol, 200, formula));
  }

  @Test
  void anAuditSaysHowLongItsHistoryIs() {
    assertThat(new Auditing(Workload.Kind.PATROL.of(10), 70, "always Guard").open(LEAST).read())
        .extracting(Reading::remark)
        .isEqualTo("the history has 70 steps");
  }

  @Test
  void theLevelsOfASpaceThatWasCutShortVouchOnlyForItsBeginning() throws IOException {
    Levels levels = Levels.of(Explorer.of(decay("par(9, A)").model()).maxStates(4).explore());

    assertThatCode(() -> levels.check("p", new Extent(7, 6), true)).doesNotThrowAnyException();
    assertThatThrownBy(() -> levels.check("p", new Extent(7, 1), true))
        .hasMessageContaining("do not begin");
    assertThatThrownBy(() -> levels.check("p", new Extent(4, 3), false))
        .hasMessageContaining("are not");
  }

  @Test
  void aRateOfTooFewSpanningReactionsDoesNotCount() {
    Side side =
        new ClusterSimulation(Workload.Kind.PATROL.of(1000), ClusterSimulation.Figure.RATE, 30);

    try (Probe probe = side.open(LEAST)) {
      assertThatThrownBy(probe::read)
          .hasMessageEndingWith("% of the reactions of patrol 1000 spanned members, and 30% must");
    }
  }

  /** No room starts with two guards, so only a side that changes the state comes to one. */
  private static void assertCountsOnlyWhileFollowed(Function<String, Side> side) {
    try (Probe open = side.apply("always count(Guard) >= 4").open(LEAST);
        Probe settled = side.apply("always not Room.(Guard | Guard | id)").open(LEAST)) {
      assertThat(open.read().value()).isPositive();
      assertThatThrownBy(settled::read).hasMessageContaining("settled early");
    }
  }

  private Workload decay(String state) throws IOException {
    String text =
        """
        atomic ctrl A = 0;
        atomic ctrl B = 0;
        react decay = A --> B;
        big s0 = %s;
        begin brs init s0; rules = [ { decay } ]; end
        """
            .formatted(state);
    return new Workload.Given(Files.writeString(directory.resolve("decay.big"), text).toString());
  }
}
