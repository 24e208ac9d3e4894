package org.dbam.benchmarks.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExecutionTest {
  @Test
  void readsNumbersFromTextAndFromJson() {
    Execution done =
        new Execution("p", "Max # states:  9\nBuild time:    4.1e-05\n{\"transitions\":81}", 1);

    assertThat(done.number("Build time")).isEqualTo(4.1e-5);
    assertThat(done.number("transitions")).isEqualTo(81);
    assertThatThrownBy(() -> done.number("States"))
        .hasMessageStartingWith("p did not print its \"States\"");
  }

  @Test
  void aProgramThatDoesNotEndIsGivenUp() {
    assertThatThrownBy(() -> Execution.of(List.of("sleep", "600"), Duration.ZERO))
        .hasMessage("sleep did not end within 0 s");
  }

  @Test
  void aMissingProgramIsNamed(@TempDir Path directory) {
    String program = directory.resolve("absent").toString();

    assertThatThrownBy(() -> Execution.of(List.of(program)))
        .isInstanceOf(MeasurementException.class)
        .hasMessageStartingWith("cannot run " + program);
  }
}
