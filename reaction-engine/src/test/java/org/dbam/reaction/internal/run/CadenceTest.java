package org.dbam.reaction.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class CadenceTest {
  private long now;
  private final Cadence cadence = new Cadence(Duration.ofNanos(100), () -> now);

  @Test
  void anEpochLastsTwelveTimesWhatStoringUsuallyTakesAndNoLessThanTheLeast() {
    assertThat(lengthAfterStoringFor(1)).isEqualTo(100);
    assertThat(lengthAfterStoringFor(5000)).as("after one store that was held up").isEqualTo(100);
    assertThat(lengthAfterStoringFor(50)).isEqualTo(600);
    assertThat(lengthAfterStoringFor(50)).isEqualTo(600);
  }

  private long lengthAfterStoringFor(long cost) {
    cadence.turn(() -> now += cost);
    long begun = now;
    while (!cadence.isDue()) {
      assertThat(cadence.mayEnd()).isEqualTo(now - begun >= 100);
      now++;
    }
    return now - begun;
  }
}
