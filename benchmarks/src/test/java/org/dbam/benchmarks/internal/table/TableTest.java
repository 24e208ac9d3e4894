package org.dbam.benchmarks.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.dbam.benchmarks.internal.measure.Effort;
import org.dbam.benchmarks.internal.measure.MeasurementException;
import org.dbam.benchmarks.internal.measure.Reading;
import org.dbam.benchmarks.internal.measure.Side;
import org.dbam.benchmarks.internal.sides.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableTest {
  private static final Effort THRICE = new Effort(0, 0, 0, 3);

  private final Table table = new Table();

  @Test
  void aLineHasBothFiguresTheirRatioItsSpreadAndTheVerdict() {
    add(
        "small",
        Target.atLeast(1.0 / 25),
        Comparison.of(Unit.PER_SECOND, side(100, 50, 200), side(2000, 2000, 2000)));
    add("large", Target.atMost(2), Comparison.ofCosts(side(1e6, 1e6, 1e6), side(2e6, 4e6, 5e6)));

    assertThat(table.toString())
        .isEqualTo(
            """
            | what   | workload | first    | second  | ratio | spread       | target        | met |
            | ------ | -------- | -------- | ------- | ----- | ------------ | ------------- | --- |
            | Memory | small    | 100/s    | 2,000/s | 1/20  | 1/40 to 1/10 | at least 1/25 | yes |
            | Memory | large    | 1,000 ns | 250 ns  | 4     | 2 to 5       | at most 2     | NO  |""");
  }

  @ParameterizedTest
  @CsvSource({
    "true, 2.99, false",
    "true, 3, true",
    "true, 3.01, true",
    "false, 2.99, true",
    "false, 3, true",
    "false, 3.01, false",
    "true, NaN, false",
    "false, NaN, false"
  })
  void aTargetIncludesItsBound(boolean floor, double ratio, boolean met) {
    assertThat(new Target(floor, 3).isMetBy(ratio)).isEqualTo(met);
  }

  @Test
  void growthIsCountedBeyondWhatTheHandCodedVersionLoses() {
    add(
        "patrol",
        Target.atMost(3),
        Comparison.ofGrowth(
            side(1e6, 1e6, 1e6), side(5e6, 5e6, 5e6), side(1e8, 1e8, 1e8), side(2e8, 2e8, 2e8)));

    assertThat(table.toString())
        .contains("| 5 times | 2 times | 2.5 ", "yes (1)")
        .endsWith("1. a reaction costs 1,000 ns against 200 ns, and hand-coded 10 ns against 5 ns");
  }

  @Test
  void memoryIsDividedAmongTheNodes() {
    add(
        "patrol",
        Target.atMost(200),
        Comparison.perNode(side(7000, 7000, 7000), Workload.Kind.PATROL.of(10)));

    assertThat(table.toString()).contains("| 0.007 MB | 35 nodes | 200 ", "yes");
  }

  @Test
  void linesWithoutAFigureSayWhyAndShareTheirNotes() {
    Side failing =
        effort -> {
          throw new MeasurementException("it broke");
        };
    add("a", Target.atMost(1), Comparison.skipped("it needs --peer"));
    add("b", Target.atMost(1), Comparison.of(Unit.BYTES, side(1, 1, 1), failing));
    add("c", Target.atMost(1), Comparison.skipped("it needs --peer"));

    assertThat(table.toString())
        .containsSubsequence("skipped (1)", "FAILED (2)", "skipped (1)")
        .endsWith("\n\n1. it needs --peer\n2. it broke");
  }

  @Test
  void aUsersModelHasNoVerdictAndItsNameStaysText() {
    add("a|b\n<i>", null, Comparison.of(Unit.BYTES, side(1, 1, 1), side(2, 2, 2)));

    assertThat(table.toString())
        .hasLineCount(3)
        .contains("| a\\|b \\<i> |", "| 0.5 ")
        .doesNotContain("yes", "NO");
  }

  private void add(String workload, Target target, Comparison comparison) {
    Line line = new Line(workload, target, comparison);
    table.add(Row.MEMORY, line, line.measure(THRICE));
  }

  /** The first value also serves as the warm-up. */
  private static Side side(double... values) {
    int[] turn = {-1};
    return effort -> () -> new Reading(values[Math.max(0, turn[0]++)]);
  }
}
