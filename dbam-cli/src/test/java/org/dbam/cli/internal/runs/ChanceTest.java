package org.dbam.cli.internal.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChanceTest {
  /** Below the lower end, n successes in n runs would have less chance than 2.5%. */
  @ParameterizedTest
  @ValueSource(longs = {1, 100, 1_000_000})
  void whatHeldInEveryRunIsStillNotCertain(long runs) {
    Estimate estimate = new Chance(runs, 0, 0).probability();

    assertThat(Math.pow(estimate.low(), (double) runs)).isCloseTo(0.025, within(1e-6));
    assertThat(estimate.high()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.0035, 0.02, 0.5, 0.9965})
  void theIntervalCoversAnyProbabilityAsOftenAsItSays(double truth) {
    BinomialDistribution outcomes = BinomialDistribution.of(50, truth);
    double covered = 0;
    for (int holds = 0; holds <= 50; holds++) {
      Estimate estimate = new Chance(holds, 50L - holds, 0).probability();
      if (estimate.low() <= truth && truth <= estimate.high()) {
        covered += outcomes.probability(holds);
      }
    }

    assertThat(covered).isGreaterThanOrEqualTo(0.95);
  }

  @Test
  void unknownRunsCountAgainstAPropertyAtOneEndAndForItAtTheOther() {
    Estimate estimate = new Chance(5, 3, 2).probability();

    assertThat(estimate.low()).isEqualTo(new Chance(5, 5, 0).probability().low());
    assertThat(estimate.high()).isEqualTo(new Chance(7, 3, 0).probability().high());
  }
}
