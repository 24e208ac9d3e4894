package org.dbam.cli.internal.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.dbam.reaction.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Samples runs on a clock of the test's own, on which a step takes a microsecond. */
class PausesTest {
  private static final long STEP_NANOS = 1000;

  private final List<Long> sampled = new ArrayList<>();
  private long nanos;
  private long steps;

  @Test
  void aShortRunOfASmallStateIsSampledAtEveryStep() {
    run(200, 10_000);

    assertThat(sampled).isEqualTo(LongStream.rangeClosed(0, 200).boxed().toList());
  }

  @ParameterizedTest
  @CsvSource({"100000000, 10000", "100000000, 20000000", "1000, 20000000", "1000000, 100000000"})
  void samplingAddsASecondAndATwentiethAtMost(long length, long sampleNanos) {
    run(length, sampleNanos);

    assertThat(nanos / 1e9).isLessThan(1 + 1.05 * length * STEP_NANOS / 1e9);
    assertThat(sampled).endsWith(length).anyMatch(step -> step > length / 2 && step < length);
  }

  private void run(long length, long sampleNanos) {
    Stepper machine =
        (more, until) -> {
          steps += more;
          nanos += more * STEP_NANOS + sampleNanos;
          return summary();
        };
    Limits limits = new Limits(length, Double.POSITIVE_INFINITY);
    new Pauses(machine, limits, summary -> sampled.add(summary.reactions()), () -> nanos)
        .run(limits.steps(), limits.until());
  }

  private Summary summary() {
    return new Summary(
        steps,
        0,
        0,
        (double) steps,
        Summary.Stop.STEPS,
        false,
        new Summary.Scheduling(false, ""),
        steps * STEP_NANOS / 1e9,
        Map.of(),
        Map.of(),
        List.of(),
        0,
        List.of(),
        new Summary.Traffic(0, 0, 0, 0, 0, 0));
  }
}
