package org.dbam.cluster.internal.session;

import static org.assertj.core.api.Assertions.assertThat;

import org.dbam.cluster.internal.session.Control.Failure;
import org.junit.jupiter.api.Test;

class FailuresTest {
  @Test
  void aFullHeapEndsTheRunWithAdvice() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;

    Failure failure = Failures.describe(new IllegalStateException(new OutOfMemoryError("heap")));

    assertThat(failure.loss()).isFalse();
    assertThat(failure.cause())
        .contains("out of memory", "of " + megabytes + " MB", "-Xmx" + 2 * megabytes + "m");
  }
}
