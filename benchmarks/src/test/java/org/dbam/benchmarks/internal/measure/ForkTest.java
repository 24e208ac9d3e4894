package org.dbam.benchmarks.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ForkTest {
  private record Identity() implements Fork.Portable {
    @Override
    public Probe open(Effort effort) {
      System.out.println("a profiler's banner");
      long[] readings = {0};
      return () ->
          new Reading(ProcessHandle.current().pid(), ++readings[0] + "\tof " + effort.repeats());
    }
  }

  private record Refusing() implements Fork.Portable {
    @Override
    public Probe open(Effort effort) {
      throw new MeasurementException("the model is not valid\nand more");
    }
  }

  private record Crashing() implements Fork.Portable {
    @Override
    public Probe open(Effort effort) {
      return () -> {
        Runtime.getRuntime().halt(7);
        return new Reading(0);
      };
    }
  }

  @Test
  void aSideIsReadInAnotherJvmWhichEndsWithIt() {
    long pid;
    try (Probe probe = new Identity().forked().open(Effort.QUICK)) {
      pid = (long) probe.read().value();

      assertThat(pid).isNotEqualTo(ProcessHandle.current().pid());
      assertThat(probe.read()).isEqualTo(new Reading(pid, "2\tof 3"));
    }
    assertThat(ProcessHandle.of(pid)).isEmpty();
  }

  @Test
  void aFailureComesBackWithItsReason() {
    assertThatThrownBy(() -> new Refusing().forked().open(Effort.QUICK))
        .isInstanceOf(MeasurementException.class)
        .hasMessage("the model is not valid");
  }

  @Test
  void aCrashIsAFailure() {
    try (Probe probe = new Crashing().forked().open(Effort.QUICK)) {
      assertThatThrownBy(probe::read).hasMessage("the JVM that measures ended with status 7");
    }
  }
}
