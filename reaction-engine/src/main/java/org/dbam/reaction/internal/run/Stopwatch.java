package org.dbam.reaction.internal.run;

import java.util.function.Supplier;

/** Adds up the time that some work takes, and can be read while it goes on. */
final class Stopwatch {
  private long nanos;
  private long since;
  private boolean ticking;

  <T> T time(Supplier<T> work) {
    since = System.nanoTime();
    ticking = true;
    try {
      return work.get();
    } finally {
      nanos = nanos();
      ticking = false;
    }
  }

  long nanos() {
    return ticking ? nanos + System.nanoTime() - since : nanos;
  }
}
