package org.dbam.cluster.internal.mesh;

import java.time.Duration;

/** A moment on the JVM's monotonic clock. */
public record Deadline(long nanos) {
  /** Returns the moment so long from now. */
  public static Deadline after(Duration duration) {
    return new Deadline(System.nanoTime() + duration.toNanos());
  }

  public boolean hasPassed() {
    return System.nanoTime() - nanos > 0;
  }
}
